; Arguments go in order and by value, a function may come after its caller, and `halt` ends everything.
.version 1
.global 0 int g

.function first void
    load.int global+0
    push.int 1
    push.string "two"
    push.float 3
    push.bool true
    push.int 5
    call second             ; writes "1two3true5"
    add.int
    write.int               ; writes "8"
    load.int global+0
    write.int               ; writes "100"
    halt
.end

.function second int
.param 0 int a
.param 1 string b
.param 65 float c
.param 67 bool d
.param 68 int e
    load.int local+0
    write.int
    load.string local+1
    write.string
    load.float local+65
    write.float
    load.bool local+67
    write.bool
    load.int local+68
    write.int
    push.int 100
    store.int global+0
    push.int 8
    return
.end

.main
    call first
    push.string "never"
    write.string
    halt
.end
