.version 1                  ; dialect 2024
.source "collatz-2024.js"

.global 0 int n

.function fn_isEven bool isEven
.param 0 int k
.line 5                     ; return k % 2 == 0;
    load.int local+0        ; k
    push.int 2
    rem.int
    push.int 0
    eq.int
    return
.end

.function fn_advance void advance
.line 9                     ; if (isEven(n)) {
    load.int global+0       ; n
    call fn_isEven
    jump.false else1
.line 10                    ; n = n / 2;
    load.int global+0       ; n
    push.int 2
    div.int
    store.int global+0      ; n
    jump endif1
else1:
.line 12                    ; n = 3 * n + 1;
    push.int 3
    load.int global+0       ; n
    mul.int
    push.int 1
    add.int
    store.int global+0      ; n
endif1:
.line 14                    ; }
    return
.end

.main
.line 2                     ; var int n;
    push.int 0
    store.int global+0      ; n
.line 16                    ; input n;
    read.int
    store.int global+0      ; n
.line 17                    ; while (n != 1) {
while1:
    load.int global+0       ; n
    push.int 1
    ne.int
    jump.false done1
.line 18                    ; output n;
    load.int global+0       ; n
    write.int
.line 19                    ; output " ";
    push.string " "
    write.string
.line 20                    ; advance();
    call fn_advance
    jump while1
done1:
.line 22                    ; output "1\n";
    push.string "1\n"
    write.string
    halt
.end
