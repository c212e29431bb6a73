.version 1
.function half int
    push.int 1
    push.int 0
    div.int   ; here
    return
.end
.main
    call half
    halt
.end
