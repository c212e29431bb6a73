.version 1                  ; dialect while
.source "euclid.while"

.global 0 int a
.global 1 int b
.global 2 int steps
.global 3 bool coprime

.main
.line 2                     ; a <- 1071;
    push.int 1071
    store.int global+0      ; a
.line 3                     ; b <- 462;
    push.int 462
    store.int global+1      ; b
.line 4                     ; WHILE a != b DO {
while1:
    load.int global+0       ; a
    load.int global+1       ; b
    ne.int
    jump.false done1
.line 5                     ; IF a > b a <- a - b ELSE b <- b - a FI;
    load.int global+0       ; a
    load.int global+1       ; b
    gt.int
    jump.false else2
    load.int global+0       ; a
    load.int global+1       ; b
    sub.int
    store.int global+0      ; a
    jump endif2
else2:
    load.int global+1       ; b
    load.int global+0       ; a
    sub.int
    store.int global+1      ; b
endif2:
.line 6                     ; steps <- steps + 1
    load.int global+2       ; steps
    push.int 1
    add.int
    store.int global+2      ; steps
    jump while1
done1:
.line 8                     ; coprime <- a == 1
    load.int global+0       ; a
    push.int 1
    eq.int
    store.bool global+3     ; coprime
    push.string "a = "
    write.string
    load.int global+0       ; a
    write.int
    push.string "\n"
    write.string
    push.string "b = "
    write.string
    load.int global+1       ; b
    write.int
    push.string "\n"
    write.string
    push.string "steps = "
    write.string
    load.int global+2       ; steps
    write.int
    push.string "\n"
    write.string
    push.string "coprime = "
    write.string
    load.bool global+3      ; coprime
    write.bool
    push.string "\n"
    write.string
    halt
.end
