; A float is no int.
; reads "1.0"
.version 1
.main
    read.int                ; fails "found `1.0`"
    halt
.end
