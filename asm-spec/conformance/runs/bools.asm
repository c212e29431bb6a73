; The operations on bools.
; Each instruction is in a function, so that an engine must run it and cannot just fold the constants.
.version 1

.function show.bool void
.param 0 bool value
    load.bool local+0
    write.bool
    push.string "\n"
    write.string
    return
.end

.function eq.bool bool
.param 0 bool a
.param 1 bool b
    load.bool local+0
    load.bool local+1
    eq.bool
    return
.end

.function ne.bool bool
.param 0 bool a
.param 1 bool b
    load.bool local+0
    load.bool local+1
    ne.bool
    return
.end

.function not bool
.param 0 bool a
    load.bool local+0
    not
    return
.end

.main
    push.bool true
    push.bool true
    call eq.bool
    call show.bool          ; writes "true\n"
    push.bool true
    push.bool false
    call eq.bool
    call show.bool          ; writes "false\n"
    push.bool false
    push.bool false
    call eq.bool
    call show.bool          ; writes "true\n"

    push.bool true
    push.bool true
    call ne.bool
    call show.bool          ; writes "false\n"
    push.bool false
    push.bool true
    call ne.bool
    call show.bool          ; writes "true\n"

    push.bool true
    call not
    call show.bool          ; writes "false\n"
    push.bool false
    call not
    call show.bool          ; writes "true\n"

    halt
.end
