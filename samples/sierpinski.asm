.version 1                  ; dialect 2025
.source "sierpinski.js"

.global 0 int SIZE
.global 1 int row
.global 2 int margin
.global 3 int column

.function fn_shareABit bool shareABit
.param 0 int a
.param 1 int b
.local 2 bool shared
.line 5                     ; let boolean shared = false;
    push.bool false
    store.bool local+2      ; shared
.line 6                     ; while (a > 0) {
while1:
    load.int local+0        ; a
    push.int 0
    gt.int
    jump.false done1
.line 7                     ; shared |= a % 2 == 1 && b % 2 == 1;
    load.bool local+2       ; shared
    dup
    jump.true or2
    pop
    load.int local+0        ; a
    push.int 2
    rem.int
    push.int 1
    eq.int
    dup
    jump.false and3
    pop
    load.int local+1        ; b
    push.int 2
    rem.int
    push.int 1
    eq.int
and3:
or2:
    store.bool local+2      ; shared
.line 8                     ; a /= 2;
    load.int local+0        ; a
    push.int 2
    div.int
    store.int local+0       ; a
.line 9                     ; b /= 2;
    load.int local+1        ; b
    push.int 2
    div.int
    store.int local+1       ; b
    jump while1
done1:
.line 11                    ; return shared;
    load.bool local+2       ; shared
    return
.end

.main
.line 2                     ; let int SIZE = 16;
    push.int 16
    store.int global+0      ; SIZE
.line 14                    ; for (let int row = SIZE - 1; row >= 0; row--) {
    load.int global+0       ; SIZE
    push.int 1
    sub.int
    store.int global+1      ; row
for1:
    load.int global+1       ; row
    push.int 0
    ge.int
    jump.false done1
.line 15                    ; let int margin = row;
    load.int global+1       ; row
    store.int global+2      ; margin
.line 16                    ; while (margin-- > 0) {
while2:
    load.int global+2       ; margin
    dup
    push.int 1
    sub.int
    store.int global+2      ; margin
    push.int 0
    gt.int
    jump.false done2
.line 17                    ; write " ";
    push.string " "
    write.string
    jump while2
done2:
.line 19                    ; for (let int column = 0; column + row < SIZE; column++) {
    push.int 0
    store.int global+3      ; column
for3:
    load.int global+3       ; column
    load.int global+1       ; row
    add.int
    load.int global+0       ; SIZE
    lt.int
    jump.false done3
.line 20                    ; if (column > 0) write " ";
    load.int global+3       ; column
    push.int 0
    gt.int
    jump.false endif4
    push.string " "
    write.string
endif4:
.line 21                    ; if (!shareABit(row, column)) write "\u{25b2}";
    load.int global+1       ; row
    load.int global+3       ; column
    call fn_shareABit
    jump.true else5
    push.string "\u{25b2}"
    write.string
    jump endif5
else5:
.line 22                    ; else write " ";
    push.string " "
    write.string
endif5:
.line 19                    ; for (let int column = 0; column + row < SIZE; column++) {
    load.int global+3       ; column
    push.int 1
    add.int
    store.int global+3      ; column
    jump for3
done3:
.line 24                    ; write "\n";
    push.string "\n"
    write.string
.line 14                    ; for (let int row = SIZE - 1; row >= 0; row--) {
    load.int global+1       ; row
    push.int 1
    sub.int
    store.int global+1      ; row
    jump for1
done1:
    halt
.end
