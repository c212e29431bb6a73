; An error happens even if its result is never used.
; reads "0"
.version 1
.main
    push.int 0
    read.int
    rem.int                 ; fails "division by zero"
    pop
    halt
.end
