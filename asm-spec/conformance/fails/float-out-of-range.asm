; Input never becomes infinite.
; reads "3.4028235e38 3.5e38"
.version 1
.main
    read.float
    read.float              ; fails "out of range"
    halt
.end
