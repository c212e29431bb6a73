.version 1
.main
    push.int 1
    write.int
    halt
