.version 1
.function types void
    push.int 1
    push.bool true
    jump.true on
    pop
    push.float 1
on:                         ; breaks join
    halt
.end
.function grows void
again:                      ; breaks join
    push.int 1
    jump again
.end
.function cases void
    push.int 1
    case 1 on
on:                         ; breaks join
    halt
.end
.main
    halt
.end
