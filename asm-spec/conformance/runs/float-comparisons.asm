; The two zeros are equal, and NaN is in no order.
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

.function eq.float bool
.param 0 float a
.param 2 float b
    load.float local+0
    load.float local+2
    eq.float
    return
.end

.function ne.float bool
.param 0 float a
.param 2 float b
    load.float local+0
    load.float local+2
    ne.float
    return
.end

.function lt.float bool
.param 0 float a
.param 2 float b
    load.float local+0
    load.float local+2
    lt.float
    return
.end

.function le.float bool
.param 0 float a
.param 2 float b
    load.float local+0
    load.float local+2
    le.float
    return
.end

.function gt.float bool
.param 0 float a
.param 2 float b
    load.float local+0
    load.float local+2
    gt.float
    return
.end

.function ge.float bool
.param 0 float a
.param 2 float b
    load.float local+0
    load.float local+2
    ge.float
    return
.end

.main
    push.float -Infinity
    push.float 1e-45
    call eq.float
    call show.bool          ; writes "false\n"
    push.float -0.0
    push.float 0
    call eq.float
    call show.bool          ; writes "true\n"
    push.float 2.5
    push.float 2
    call eq.float
    call show.bool          ; writes "false\n"
    push.float NaN
    push.float NaN
    call eq.float
    call show.bool          ; writes "false\n"

    push.float -Infinity
    push.float 1e-45
    call ne.float
    call show.bool          ; writes "true\n"
    push.float -0.0
    push.float 0
    call ne.float
    call show.bool          ; writes "false\n"
    push.float 2.5
    push.float 2
    call ne.float
    call show.bool          ; writes "true\n"
    push.float NaN
    push.float NaN
    call ne.float
    call show.bool          ; writes "true\n"

    push.float -Infinity
    push.float 1e-45
    call lt.float
    call show.bool          ; writes "true\n"
    push.float -0.0
    push.float 0
    call lt.float
    call show.bool          ; writes "false\n"
    push.float 2.5
    push.float 2
    call lt.float
    call show.bool          ; writes "false\n"
    push.float NaN
    push.float NaN
    call lt.float
    call show.bool          ; writes "false\n"

    push.float -Infinity
    push.float 1e-45
    call le.float
    call show.bool          ; writes "true\n"
    push.float -0.0
    push.float 0
    call le.float
    call show.bool          ; writes "true\n"
    push.float 2.5
    push.float 2
    call le.float
    call show.bool          ; writes "false\n"
    push.float NaN
    push.float NaN
    call le.float
    call show.bool          ; writes "false\n"

    push.float -Infinity
    push.float 1e-45
    call gt.float
    call show.bool          ; writes "false\n"
    push.float -0.0
    push.float 0
    call gt.float
    call show.bool          ; writes "false\n"
    push.float 2.5
    push.float 2
    call gt.float
    call show.bool          ; writes "true\n"
    push.float NaN
    push.float NaN
    call gt.float
    call show.bool          ; writes "false\n"

    push.float -Infinity
    push.float 1e-45
    call ge.float
    call show.bool          ; writes "false\n"
    push.float -0.0
    push.float 0
    call ge.float
    call show.bool          ; writes "true\n"
    push.float 2.5
    push.float 2
    call ge.float
    call show.bool          ; writes "true\n"
    push.float NaN
    push.float NaN
    call ge.float
    call show.bool          ; writes "false\n"

    halt
.end
