.version 1
.global 0 float f
.global 2 int i
.main
    load.int global+0       ; breaks variable
    load.float global+1     ; breaks variable
    store.bool global+2     ; breaks variable
    load.int global+3       ; breaks variable
    load.int local+0        ; breaks variable
    halt
.end
