; The branch tests the global, and must not be joined to the comparison that is computed just before it.
.version 1
.global 0 int n
.global 1 bool flag
.main
    load.int global+0
    push.int 1
    lt.int
    pop
    load.bool global+1
    jump.false right
    push.string "wrong"
    write.string
    halt
right:
    push.string "right"
    write.string
    halt
.end
