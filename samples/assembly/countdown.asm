.version 1
.global 0 int n

.main
    read.int
    store.int global+0
again:
    load.int global+0
    write.int
    push.string " "
    write.string
    load.int global+0       ; n = n - 1, keeping a copy to test
    push.int 1
    sub.int
    dup
    store.int global+0
    push.int 0
    gt.int
    jump.true again
    halt
.end
