; `NaN` can be a constant, but not input.
; reads "NaN"
.version 1
.main
    read.float              ; fails "found `NaN`"
    halt
.end
