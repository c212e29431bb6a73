; 32767 is the largest.
; reads "32767 32768"
.version 1
.main
    read.int
    read.int                ; fails "out of range"
    halt
.end
