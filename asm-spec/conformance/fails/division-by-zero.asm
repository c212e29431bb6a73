; What was written before an error stays written.
.version 1
.main
    push.int 1
    write.int               ; writes "1"
    push.int 1
    push.int 0
    div.int                 ; fails "division by zero"
    halt
.end
