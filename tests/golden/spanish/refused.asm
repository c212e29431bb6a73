.version 1
.main
    push.int 1
    add.int
    halt
.end
