.version 1
.main
    push.int 32768          ; breaks constant
    push.int -32769         ; breaks constant
    push.int 1.0            ; breaks constant
    push.float 3.5e38       ; breaks constant
    push.float inf          ; breaks constant
    push.bool 1             ; breaks constant
    push.string bare        ; breaks constant
    push.string "open       ; breaks constant
    push.string "\q"        ; breaks constant
    push.string "\u{d800}"  ; breaks constant
    push.string "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx" ; breaks constant
    halt
.end
