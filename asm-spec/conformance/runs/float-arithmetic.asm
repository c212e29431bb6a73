; Floats round to 32 bits after each operation, and never fail.
; Each instruction is in a function, so that an engine must run it and cannot just fold the constants.
.version 1

.function show.float void
.param 0 float value
    load.float local+0
    write.float
    push.string "\n"
    write.string
    return
.end

.function add.float float
.param 0 float a
.param 2 float b
    load.float local+0
    load.float local+2
    add.float
    return
.end

.function sub.float float
.param 0 float a
.param 2 float b
    load.float local+0
    load.float local+2
    sub.float
    return
.end

.function mul.float float
.param 0 float a
.param 2 float b
    load.float local+0
    load.float local+2
    mul.float
    return
.end

.function div.float float
.param 0 float a
.param 2 float b
    load.float local+0
    load.float local+2
    div.float
    return
.end

.function rem.float float
.param 0 float a
.param 2 float b
    load.float local+0
    load.float local+2
    rem.float
    return
.end

.function neg.float float
.param 0 float a
    load.float local+0
    neg.float
    return
.end

.main
    push.float 0.1
    push.float 0.2
    call add.float
    call show.float         ; writes "0.3\n"
    push.float 16777216
    push.float 1
    call add.float
    call show.float         ; writes "16777216\n"
    push.float 16777216
    push.float 3
    call add.float
    call show.float         ; writes "16777220\n"
    push.float 3e38
    push.float 3e38
    call add.float
    call show.float         ; writes "Infinity\n"

    push.float 1
    push.float 0.25
    call sub.float
    call show.float         ; writes "0.75\n"
    push.float Infinity
    push.float Infinity
    call sub.float
    call show.float         ; writes "NaN\n"

    push.float 1.5
    push.float -2
    call mul.float
    call show.float         ; writes "-3\n"
    push.float 1e-30
    push.float 1e-30
    call mul.float
    call show.float         ; writes "0\n"
    push.float 0
    push.float Infinity
    call mul.float
    call show.float         ; writes "NaN\n"

    push.float 1
    push.float 3
    call div.float
    call show.float         ; writes "0.33333334\n"
    push.float 1
    push.float 0
    call div.float
    call show.float         ; writes "Infinity\n"
    push.float 1
    push.float -0.0
    call div.float
    call show.float         ; writes "-Infinity\n"
    push.float 0
    push.float 0
    call div.float
    call show.float         ; writes "NaN\n"

    push.float 5.5
    push.float 2
    call rem.float
    call show.float         ; writes "1.5\n"
    push.float -5.5
    push.float 2
    call rem.float
    call show.float         ; writes "-1.5\n"
    push.float 1
    push.float 0
    call rem.float
    call show.float         ; writes "NaN\n"
    push.float 3
    push.float Infinity
    call rem.float
    call show.float         ; writes "3\n"

    push.float 1.5
    call neg.float
    call show.float         ; writes "-1.5\n"
    push.float 0
    call neg.float
    call show.float         ; writes "0\n"
    push.float NaN
    call neg.float
    call show.float         ; writes "NaN\n"
    push.float -Infinity
    call neg.float
    call show.float         ; writes "Infinity\n"

    halt
.end
