.version 1
.main
    push.int 2
    push.int 3
    push.int 4
    mul.int
    add.int
    write.int
    halt
.end
