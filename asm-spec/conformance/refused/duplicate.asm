.version 1
.function f void
f: return                   ; labels and functions do not clash
.end
.function f int             ; breaks duplicate
    halt
.end
.main
f:
f:                          ; breaks duplicate
    halt
.end
