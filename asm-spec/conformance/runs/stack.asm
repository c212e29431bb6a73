; `pop`, `dup` and `swap` take any types, and a copy is independent of its original.
.version 1
.main
    push.string "a"
    push.float 1.5
    swap
    dup
    write.string            ; writes "a"
    push.bool true
    pop
    swap
    write.float             ; writes "1.5"
    write.string            ; writes "a"
    push.int 10
    dup
    push.int 1
    add.int
    swap
    sub.int
    write.int               ; writes "1"
    push.int 3              ; `halt` takes any stack
    halt
.end
