.version 1
.function takes void
.param 0 int a
.param 1 float b
    pop                     ; breaks operands
    return
.end
.function mixed void
    push.int 1
    push.float 1
    add.int                 ; breaks operands
    halt
.end
.function empty void
    dup                     ; breaks operands
    halt
.end
.function single void
    push.int 1
    swap                    ; breaks operands
    halt
.end
.function condition void
    push.int 1
    jump.true on            ; breaks operands
on:
    halt
.end
.function cases void
    push.bool true
    case 1 on               ; breaks operands
on:
    halt
.end
.function order void
    push.float 1
    push.int 1
    call takes              ; breaks operands
    halt
.end
.main
    halt
.end
