; 100,000 calls fit, and one more does not. `down` nests 1000 * thousands + units deep.
.version 1
.function down void
.param 0 int thousands
.param 1 int units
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
    call down               ; fails "100000 deep"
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
    push.int 99
    push.int 1000
    call down
    push.string "fits"
    write.string            ; writes "fits"
    push.int 99
    push.int 1001
    call down
    halt
.end
