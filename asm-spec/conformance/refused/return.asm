.version 1
.function nothing int
    return                  ; breaks return
.end
.function other int
    push.float 1
    return                  ; breaks return
.end
.function extra int
    push.int 1
    push.int 2
    return                  ; breaks return
.end
.function spare void
    push.int 1
    return                  ; breaks return
.end
.main
    halt
    return                  ; breaks return
.end
