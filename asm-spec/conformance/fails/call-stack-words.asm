; A frame here has 8 + 1026 + 2 = 1036 words, so 64,776 of them fit in 2^26, and one more does not.
.version 1
.function down void
.param 0 int thousands
.param 1 int units
.local 2 string unused
.local 66 string unused
.local 130 string unused
.local 194 string unused
.local 258 string unused
.local 322 string unused
.local 386 string unused
.local 450 string unused
.local 514 string unused
.local 578 string unused
.local 642 string unused
.local 706 string unused
.local 770 string unused
.local 834 string unused
.local 898 string unused
.local 962 string unused
    load.int local+1
    push.int 1
    sub.int
    store.int local+1
    load.int local+1
    case 0 borrow
    pop
deeper:
    load.int local+0
    load.int local+1
    call down               ; fails "call stack is full"
    return
borrow:
    load.int local+0
    case 0 bottom
    push.int 1
    sub.int
    store.int local+0
    push.int 1000
    store.int local+1
    jump deeper
bottom:
    return
.end
.main
    push.int 64
    push.int 776
    call down
    push.string "fits"
    write.string            ; writes "fits"
    push.int 64
    push.int 777
    call down
    halt
.end
