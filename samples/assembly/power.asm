.version 1

.function power float
.param 0 float base         ; a float takes two words,
.param 2 int exponent       ; so the next variable is at 2
    load.int local+2
    case 0 done             ; pops the exponent only if it is 0
    pop
    load.float local+0      ; waits on the stack during the call
    load.float local+0
    load.int local+2
    push.int 1
    sub.int
    call power
    mul.float
    return
done:
    push.float 1
    return
.end

.main
    push.float 1.5
    push.int 3
    call power
    write.float
    halt
.end
