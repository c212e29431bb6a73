; Ints compare as signed.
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

.function eq.int bool
.param 0 int a
.param 1 int b
    load.int local+0
    load.int local+1
    eq.int
    return
.end

.function ne.int bool
.param 0 int a
.param 1 int b
    load.int local+0
    load.int local+1
    ne.int
    return
.end

.function lt.int bool
.param 0 int a
.param 1 int b
    load.int local+0
    load.int local+1
    lt.int
    return
.end

.function le.int bool
.param 0 int a
.param 1 int b
    load.int local+0
    load.int local+1
    le.int
    return
.end

.function gt.int bool
.param 0 int a
.param 1 int b
    load.int local+0
    load.int local+1
    gt.int
    return
.end

.function ge.int bool
.param 0 int a
.param 1 int b
    load.int local+0
    load.int local+1
    ge.int
    return
.end

.main
    push.int -32768
    push.int 32767
    call eq.int
    call show.bool          ; writes "false\n"
    push.int 7
    push.int 7
    call eq.int
    call show.bool          ; writes "true\n"
    push.int 1
    push.int -1
    call eq.int
    call show.bool          ; writes "false\n"

    push.int -32768
    push.int 32767
    call ne.int
    call show.bool          ; writes "true\n"
    push.int 7
    push.int 7
    call ne.int
    call show.bool          ; writes "false\n"
    push.int 1
    push.int -1
    call ne.int
    call show.bool          ; writes "true\n"

    push.int -32768
    push.int 32767
    call lt.int
    call show.bool          ; writes "true\n"
    push.int 7
    push.int 7
    call lt.int
    call show.bool          ; writes "false\n"
    push.int 1
    push.int -1
    call lt.int
    call show.bool          ; writes "false\n"

    push.int -32768
    push.int 32767
    call le.int
    call show.bool          ; writes "true\n"
    push.int 7
    push.int 7
    call le.int
    call show.bool          ; writes "true\n"
    push.int 1
    push.int -1
    call le.int
    call show.bool          ; writes "false\n"

    push.int -32768
    push.int 32767
    call gt.int
    call show.bool          ; writes "false\n"
    push.int 7
    push.int 7
    call gt.int
    call show.bool          ; writes "false\n"
    push.int 1
    push.int -1
    call gt.int
    call show.bool          ; writes "true\n"

    push.int -32768
    push.int 32767
    call ge.int
    call show.bool          ; writes "false\n"
    push.int 7
    push.int 7
    call ge.int
    call show.bool          ; writes "true\n"
    push.int 1
    push.int -1
    call ge.int
    call show.bool          ; writes "true\n"

    halt
.end
