.version 1
.global 0 float ratio
.function twice int
.param 0 int n
    load.int local+0
    psuh.int 2
    mul
    return
.end
.function sign int
.param 0 bool negative
    load.bool local+0
    jump.false join
    push.int -1
join:
    return
.end
.function sum void
    push.int 1
    push.float 2.0
    add.int
    return
.end
.function idle void
    push.int 1
    pop
.end
.main
start:
    load.int global+0
    store.float global+1
    push.int 40000
    call twise
    jump strat
.end
