.version 1
.global 0 boolean b         ; breaks syntax
.function f                 ; breaks syntax
    return
.end
.main
.line one                   ; breaks syntax
1st:                        ; breaks syntax
    push.int                ; breaks syntax
    pop 1                   ; breaks syntax
    load.int 0              ; breaks syntax
    case 1                  ; breaks syntax
    halt
.end
