; A line end does not start another line.
; reads "only\n"
.version 1
.main
    read.string
    read.string             ; fails "has ended"
    halt
.end
