.version 1                  ; dialect 2025
.source "newton.js"

.global 0 float n
.global 2 float root

.function fn_absolute float absolute
.param 0 float x
.line 3                     ; if (x < 0.0) return -x;
    load.float local+0      ; x
    push.float 0.0
    lt.float
    jump.false endif1
    load.float local+0      ; x
    neg.float
    return
endif1:
.line 4                     ; return x;
    load.float local+0      ; x
    return
.end

.function fn_squareRoot float squareRoot
.param 0 float n
.local 2 float guess
.local 4 float previous
.line 8                     ; let float guess = n, previous;
    load.float local+0      ; n
    store.float local+2     ; guess
    push.float 0.0
    store.float local+4     ; previous
.line 9                     ; do {
do1:
.line 10                    ; previous = guess;
    load.float local+2      ; guess
    store.float local+4     ; previous
.line 11                    ; guess += n / guess;
    load.float local+2      ; guess
    load.float local+0      ; n
    load.float local+2      ; guess
    div.float
    add.float
    store.float local+2     ; guess
.line 12                    ; guess /= 2.0;
    load.float local+2      ; guess
    push.float 2.0
    div.float
    store.float local+2     ; guess
.line 13                    ; write "  ";
    push.string "  "
    write.string
.line 14                    ; write guess;
    load.float local+2      ; guess
    write.float
.line 15                    ; write "\n";
    push.string "\n"
    write.string
.line 16                    ; } while (absolute(guess - previous) > guess * 0.000001);
    load.float local+2      ; guess
    load.float local+4      ; previous
    sub.float
    call fn_absolute
    load.float local+2      ; guess
    push.float 0.000001
    mul.float
    gt.float
    jump.true do1
.line 17                    ; return guess;
    load.float local+2      ; guess
    return
.end

.main
.line 20                    ; let float n;
    push.float 0.0
    store.float global+0    ; n
.line 21                    ; write "A positive number: ";
    push.string "A positive number: "
    write.string
.line 22                    ; read n;
    read.float
    store.float global+0    ; n
.line 23                    ; write "\n";
    push.string "\n"
    write.string
.line 24                    ; if (n > 0.0) {
    load.float global+0     ; n
    push.float 0.0
    gt.float
    jump.false else1
.line 25                    ; let float root = squareRoot(n);
    load.float global+0     ; n
    call fn_squareRoot
    store.float global+2    ; root
.line 26                    ; write "Its square root is ";
    push.string "Its square root is "
    write.string
.line 27                    ; write root;
    load.float global+2     ; root
    write.float
.line 28                    ; write "\n";
    push.string "\n"
    write.string
    jump endif1
else1:
.line 30                    ; write "That is not positive.\n";
    push.string "That is not positive.\n"
    write.string
endif1:
    halt
.end
