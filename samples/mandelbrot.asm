.version 1                  ; dialect 2025
.source "mandelbrot.js"

.global 0 int PATIENCE
.global 1 float im
.global 3 float re

.function fn_escapeTime int escapeTime
.param 0 float re
.param 2 float im
.local 4 float x
.local 6 float y
.local 8 int steps
.local 9 float nextX
.line 5                     ; let float x, y;
    push.float 0.0
    store.float local+4     ; x
    push.float 0.0
    store.float local+6     ; y
.line 6                     ; let int steps;
    push.int 0
    store.int local+8       ; steps
.line 7                     ; while (steps < PATIENCE && x * x + y * y <= 4.0) {
while1:
    load.int local+8        ; steps
    load.int global+0       ; PATIENCE
    lt.int
    jump.false done1
    load.float local+4      ; x
    load.float local+4      ; x
    mul.float
    load.float local+6      ; y
    load.float local+6      ; y
    mul.float
    add.float
    push.float 4.0
    le.float
    jump.false done1
.line 8                     ; let float nextX = x * x - y * y + re;
    load.float local+4      ; x
    load.float local+4      ; x
    mul.float
    load.float local+6      ; y
    load.float local+6      ; y
    mul.float
    sub.float
    load.float local+0      ; re
    add.float
    store.float local+9     ; nextX
.line 9                     ; y = 2.0 * x * y + im;
    push.float 2.0
    load.float local+4      ; x
    mul.float
    load.float local+6      ; y
    mul.float
    load.float local+2      ; im
    add.float
    store.float local+6     ; y
.line 10                    ; x = nextX;
    load.float local+9      ; nextX
    store.float local+4     ; x
.line 11                    ; steps++;
    load.int local+8        ; steps
    push.int 1
    add.int
    store.int local+8       ; steps
    jump while1
done1:
.line 13                    ; return steps;
    load.int local+8        ; steps
    return
.end

.function fn_shade string shade
.param 0 int steps
.line 17                    ; if (steps == PATIENCE) return "@";
    load.int local+0        ; steps
    load.int global+0       ; PATIENCE
    eq.int
    jump.false endif1
    push.string "@"
    return
endif1:
.line 18                    ; if (steps > 14) return "*";
    load.int local+0        ; steps
    push.int 14
    gt.int
    jump.false endif2
    push.string "*"
    return
endif2:
.line 19                    ; if (steps > 7) return "+";
    load.int local+0        ; steps
    push.int 7
    gt.int
    jump.false endif3
    push.string "+"
    return
endif3:
.line 20                    ; if (steps > 4) return ":";
    load.int local+0        ; steps
    push.int 4
    gt.int
    jump.false endif4
    push.string ":"
    return
endif4:
.line 21                    ; return ".";
    push.string "."
    return
.end

.main
.line 2                     ; let int PATIENCE = 60;
    push.int 60
    store.int global+0      ; PATIENCE
.line 24                    ; for (let float im = 1.125; im >= -1.125; im -= 0.09375) {
    push.float 1.125
    store.float global+1    ; im
for1:
    load.float global+1     ; im
    push.float 1.125
    neg.float
    ge.float
    jump.false done1
.line 25                    ; for (let float re = -2.125; re < 0.75; re += 0.04) {
    push.float 2.125
    neg.float
    store.float global+3    ; re
for2:
    load.float global+3     ; re
    push.float 0.75
    lt.float
    jump.false done2
.line 26                    ; write shade(escapeTime(re, im));
    load.float global+3     ; re
    load.float global+1     ; im
    call fn_escapeTime
    call fn_shade
    write.string
.line 25                    ; for (let float re = -2.125; re < 0.75; re += 0.04) {
    load.float global+3     ; re
    push.float 0.04
    add.float
    store.float global+3    ; re
    jump for2
done2:
.line 28                    ; write "\n";
    push.string "\n"
    write.string
.line 24                    ; for (let float im = 1.125; im >= -1.125; im -= 0.09375) {
    load.float global+1     ; im
    push.float 0.09375
    sub.float
    store.float global+1    ; im
    jump for1
done1:
    halt
.end
