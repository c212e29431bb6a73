.version 1
.global 0 string s
.global 1 int i             ; breaks displacement
.function f void
.param 1 float x            ; breaks displacement
    return
.end
.main
.local 0 bool b
.local 0 int n              ; breaks displacement
    halt
.end
