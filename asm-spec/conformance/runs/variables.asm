; Variables start at their defaults, locals on every call, and each has its own place.
.version 1
.global 0 string s
.global 64 float f
.global 66 bool b
.global 67 int i

.function dirty void
.local 0 float f
.local 2 string s
.local 66 bool b
.local 67 int i
    load.float local+0
    write.float
    load.string local+2
    write.string
    load.bool local+66
    write.bool
    load.int local+67
    write.int
    push.float 1.5
    store.float local+0
    push.string "x"
    store.string local+2
    push.bool true
    store.bool local+66
    push.int 9
    store.int local+67
    return
.end

.main
.local 0 int own
    call dirty              ; writes "0false0"
    call dirty              ; writes "0false0"
    load.string global+0
    push.string "new"
    store.string global+0
    write.string            ; the value was loaded before the store
    load.string global+0
    write.string            ; writes "new"
    push.int 4
    store.int local+0
    push.float 2.5
    store.float global+64
    load.bool global+66
    write.bool              ; writes "false"
    load.int global+67
    write.int               ; writes "0"
    load.float global+64
    write.float             ; writes "2.5"
    load.int local+0
    write.int               ; writes "4"
    halt
.end
