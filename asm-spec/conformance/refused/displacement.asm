.version 1
.global 1 float f           ; breaks displacement
.global 2 string s
.global 3 int i             ; breaks displacement
.main
.local 0 bool b
.local 0 int n              ; breaks displacement
    halt
.end
