.version 1                  ; dialect 2025
.source "fizzbuzz.js"

.global 0 int n

.main
.line 2                     ; for (n = 1; n <= 20; n++) {
    push.int 1
    store.int global+0      ; n
for1:
    load.int global+0       ; n
    push.int 20
    le.int
    jump.false done1
.line 3                     ; if (n % 15 == 0) write "FizzBuzz";
    load.int global+0       ; n
    push.int 15
    rem.int
    push.int 0
    eq.int
    jump.false else2
    push.string "FizzBuzz"
    write.string
    jump endif2
else2:
.line 4                     ; else if (n % 3 == 0) write "Fizz";
    load.int global+0       ; n
    push.int 3
    rem.int
    push.int 0
    eq.int
    jump.false else3
    push.string "Fizz"
    write.string
    jump endif2
else3:
.line 5                     ; else if (n % 5 == 0) write "Buzz";
    load.int global+0       ; n
    push.int 5
    rem.int
    push.int 0
    eq.int
    jump.false else4
    push.string "Buzz"
    write.string
    jump endif2
else4:
.line 6                     ; else write n;
    load.int global+0       ; n
    write.int
endif2:
.line 7                     ; write "\n";
    push.string "\n"
    write.string
.line 2                     ; for (n = 1; n <= 20; n++) {
    load.int global+0       ; n
    push.int 1
    add.int
    store.int global+0      ; n
    jump for1
done1:
    halt
.end
