; `case` pops only when it jumps, the first of equal cases wins, and a jump may land among them.
.version 1
.function name string
.param 0 int n
    load.int local+0
    dup
    push.int 7
    eq.int
    jump.true later
    case -32768 low
    case 7 low
    case 1 one
later:
    case 1 low
    case 7 seven
    case 32767 one
    pop
    push.string "other "
    return
low: push.string "low "
    return
one: push.string "one "
    return
seven: push.string "seven "
    return
.end

.main
    push.int -32768
    call name
    write.string            ; writes "low "
    push.int 1
    call name
    write.string            ; writes "one "
    push.int 7
    call name
    write.string            ; writes "seven "
    push.int 32767
    call name
    write.string            ; writes "one "
    push.int 0
    call name
    write.string            ; writes "other "
    halt
.end
