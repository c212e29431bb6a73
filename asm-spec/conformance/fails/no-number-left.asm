; White space is no number.
; reads " \n"
.version 1
.main
    read.float              ; fails "has ended"
    halt
.end
