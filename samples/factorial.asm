.version 1                  ; dialect 2025
.source "factorial.js"

.function fn_factorial int factorial
.param 0 int n
.line 2                     ; if (n < 2) return 1;
    load.int local+0        ; n
    push.int 2
    lt.int
    jump.false endif1
    push.int 1
    return
endif1:
.line 3                     ; return n * factorial(n - 1);
    load.int local+0        ; n
    load.int local+0        ; n
    push.int 1
    sub.int
    call fn_factorial
    mul.int
    return
.end

.main
.line 6                     ; write factorial(7);
    push.int 7
    call fn_factorial
    write.int
.line 7                     ; write "\n";
    push.string "\n"
    write.string
    halt
.end
