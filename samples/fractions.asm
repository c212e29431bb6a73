.version 1                  ; dialect 2025
.source "fractions.js"

.global 0 int a
.global 1 int b
.global 2 int c
.global 3 int d

.function fn_gcd int gcd
.param 0 int a
.param 1 int b
.local 2 int rest
.line 3                     ; while (b != 0) {
while1:
    load.int local+1        ; b
    push.int 0
    ne.int
    jump.false done1
.line 4                     ; let int rest = a % b;
    load.int local+0        ; a
    load.int local+1        ; b
    rem.int
    store.int local+2       ; rest
.line 5                     ; a = b;
    load.int local+1        ; b
    store.int local+0       ; a
.line 6                     ; b = rest;
    load.int local+2        ; rest
    store.int local+1       ; b
    jump while1
done1:
.line 8                     ; return a;
    load.int local+0        ; a
    return
.end

.function fn_writeFraction void writeFraction
.param 0 int top
.param 1 int bottom
.local 2 int common
.line 12                    ; let int common = gcd(top, bottom);
    load.int local+0        ; top
    load.int local+1        ; bottom
    call fn_gcd
    store.int local+2       ; common
.line 13                    ; write top / common;
    load.int local+0        ; top
    load.int local+2        ; common
    div.int
    write.int
.line 14                    ; if (bottom == common) return;
    load.int local+1        ; bottom
    load.int local+2        ; common
    eq.int
    jump.false endif1
    return
endif1:
.line 15                    ; write '/';
    push.string "/"
    write.string
.line 16                    ; write bottom / common;
    load.int local+1        ; bottom
    load.int local+2        ; common
    div.int
    write.int
.line 17                    ; }
    return
.end

.main
.line 19                    ; let int a, b, c, d;
    push.int 0
    store.int global+0      ; a
    push.int 0
    store.int global+1      ; b
    push.int 0
    store.int global+2      ; c
    push.int 0
    store.int global+3      ; d
.line 20                    ; write "Four numbers, for a/b + c/d: ";
    push.string "Four numbers, for a/b + c/d: "
    write.string
.line 21                    ; read(a);
    read.int
    store.int global+0      ; a
.line 22                    ; read(b);
    read.int
    store.int global+1      ; b
.line 23                    ; read(c);
    read.int
    store.int global+2      ; c
.line 24                    ; read(d);
    read.int
    store.int global+3      ; d
.line 26                    ; write "\n";
    push.string "\n"
    write.string
.line 27                    ; writeFraction(a, b);
    load.int global+0       ; a
    load.int global+1       ; b
    call fn_writeFraction
.line 28                    ; write " + ";
    push.string " + "
    write.string
.line 29                    ; writeFraction(c, d);
    load.int global+2       ; c
    load.int global+3       ; d
    call fn_writeFraction
.line 30                    ; write " = ";
    push.string " = "
    write.string
.line 31                    ; writeFraction(a * d + c * b, b * d);
    load.int global+0       ; a
    load.int global+3       ; d
    mul.int
    load.int global+2       ; c
    load.int global+1       ; b
    mul.int
    add.int
    load.int global+1       ; b
    load.int global+3       ; d
    mul.int
    call fn_writeFraction
.line 32                    ; write "\n";
    push.string "\n"
    write.string
    halt
.end
