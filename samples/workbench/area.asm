.version 1                  ; dialect 2025
.source "area.js"

.global 0 int side

.main
.line 1                     ; let int side = 7;
    push.int 7
    store.int global+0      ; side
.line 2                     ; write side * side + 1;
    load.int global+0       ; side
    load.int global+0       ; side
    mul.int
    push.int 1
    add.int
    write.int
    halt
.end
