.version 1                  ; dialect 2025
.source "primes.js"

.global 0 int found
.global 1 int n

.function fn_isPrime bool isPrime
.param 0 int n
.local 1 bool prime
.local 2 int divisor
.line 3                     ; let boolean prime = n >= 2;
    load.int local+0        ; n
    push.int 2
    ge.int
    store.bool local+1      ; prime
.line 4                     ; for (let int divisor = 2; prime && divisor * divisor <= n; divisor++) {
    push.int 2
    store.int local+2       ; divisor
for1:
    load.bool local+1       ; prime
    jump.false done1
    load.int local+2        ; divisor
    load.int local+2        ; divisor
    mul.int
    load.int local+0        ; n
    le.int
    jump.false done1
.line 5                     ; prime &= n % divisor != 0;
    load.bool local+1       ; prime
    dup
    jump.false and2
    pop
    load.int local+0        ; n
    load.int local+2        ; divisor
    rem.int
    push.int 0
    ne.int
and2:
    store.bool local+1      ; prime
.line 4                     ; for (let int divisor = 2; prime && divisor * divisor <= n; divisor++) {
    load.int local+2        ; divisor
    push.int 1
    add.int
    store.int local+2       ; divisor
    jump for1
done1:
.line 7                     ; return prime;
    load.bool local+1       ; prime
    return
.end

.main
.line 10                    ; let int found;
    push.int 0
    store.int global+0      ; found
.line 11                    ; for (let int n = 0; n < 200; n++) {
    push.int 0
    store.int global+1      ; n
for1:
    load.int global+1       ; n
    push.int 200
    lt.int
    jump.false done1
.line 12                    ; if (isPrime(n)) {
    load.int global+1       ; n
    call fn_isPrime
    jump.false endif2
.line 13                    ; if (found % 10 != 0) write "\t";
    load.int global+0       ; found
    push.int 10
    rem.int
    push.int 0
    ne.int
    jump.false endif3
    push.string "\t"
    write.string
endif3:
.line 14                    ; write n;
    load.int global+1       ; n
    write.int
.line 15                    ; if (++found % 10 == 0) write "\n";
    load.int global+0       ; found
    push.int 1
    add.int
    dup
    store.int global+0      ; found
    push.int 10
    rem.int
    push.int 0
    eq.int
    jump.false endif4
    push.string "\n"
    write.string
endif4:
endif2:
.line 11                    ; for (let int n = 0; n < 200; n++) {
    load.int global+1       ; n
    push.int 1
    add.int
    store.int global+1      ; n
    jump for1
done1:
.line 18                    ; write "\nThat makes ";
    push.string "\nThat makes "
    write.string
.line 19                    ; write found;
    load.int global+0       ; found
    write.int
.line 20                    ; write ".\n";
    push.string ".\n"
    write.string
    halt
.end
