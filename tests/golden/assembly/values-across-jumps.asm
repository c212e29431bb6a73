.version 1
.main
    push.string "done"
    push.int 3
again: dup
    write.int
    push.int 1
    sub.int
    dup
    push.int 0
    gt.int
    jump.true again
    swap
    write.string
    halt
.end
