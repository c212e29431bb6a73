.version 1                  ; dialect 2025
.source "count.js"

.global 0 string label
.global 64 int total

.function fn_add void add
.param 0 int amount
.line 4                     ; total += amount;
    load.int global+64      ; total
    load.int local+0        ; amount
    add.int
    store.int global+64     ; total
.line 5                     ; }
    return
.end

.main
.line 1                     ; let string label;
    push.string ""
    store.string global+0   ; label
.line 7                     ; label = "Total: ";
    push.string "Total: "
    store.string global+0   ; label
.line 8                     ; add(2);
    push.int 2
    call fn_add
.line 9                     ; write label;
    load.string global+0    ; label
    write.string
.line 10                    ; write total;
    load.int global+64      ; total
    write.int
    halt
.end
