; Values stay on the stack across jumps, and a loop may be entered in its middle.
.version 1
.main
    push.string "end"
    push.int 3
    push.bool false
    jump.true never
    push.bool true
    jump.false never
    jump middle
top: push.int 1
    sub.int
middle:
    dup
    write.int               ; writes "3210"
    dup
    push.int 0
    gt.int
    jump.true top
    pop
    write.string            ; writes "end"
    halt
never:
    halt
    add.float               ; nothing reaches this, so its stack is not checked
.end
