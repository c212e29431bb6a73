; Each fault is reported once, and none hides a later one in its block.
.version 1
.main
.local 0 int n
    psuh.int 1
    store.int local+0
    // not a comment here
    push.float 1.5
    push.int 2
    add.int
    write.float
    call nowhere
    pop
    push.bool true
    jump.true skipp
    push.string "text"
    write.int
skip:
    halt
.end
