.version 1
.version 1                  ; breaks layout
.line 1                     ; breaks layout
.function f void
.local 0 int a
.param 1 int b              ; breaks layout
    return
.local 2 int c              ; breaks layout
.end
.end                        ; breaks layout
.global 0 int late          ; breaks layout
.source "late"              ; breaks layout
.main
.param 0 int p              ; breaks layout
    halt
.end
.function g void            ; breaks layout
    return
.end
