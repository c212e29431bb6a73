; Ints wrap, division truncates, and a remainder has the sign of the dividend.
; Each instruction is in a function, so that an engine must run it and cannot just fold the constants.
.version 1

.function show.int void
.param 0 int value
    load.int local+0
    write.int
    push.string "\n"
    write.string
    return
.end

.function add.int int
.param 0 int a
.param 1 int b
    load.int local+0
    load.int local+1
    add.int
    return
.end

.function sub.int int
.param 0 int a
.param 1 int b
    load.int local+0
    load.int local+1
    sub.int
    return
.end

.function mul.int int
.param 0 int a
.param 1 int b
    load.int local+0
    load.int local+1
    mul.int
    return
.end

.function div.int int
.param 0 int a
.param 1 int b
    load.int local+0
    load.int local+1
    div.int
    return
.end

.function rem.int int
.param 0 int a
.param 1 int b
    load.int local+0
    load.int local+1
    rem.int
    return
.end

.function neg.int int
.param 0 int a
    load.int local+0
    neg.int
    return
.end

.main
    push.int 2
    push.int 3
    call add.int
    call show.int           ; writes "5\n"
    push.int 32767
    push.int 1
    call add.int
    call show.int           ; writes "-32768\n"
    push.int -32768
    push.int -32768
    call add.int
    call show.int           ; writes "0\n"

    push.int 2
    push.int 3
    call sub.int
    call show.int           ; writes "-1\n"
    push.int -32768
    push.int 1
    call sub.int
    call show.int           ; writes "32767\n"
    push.int 0
    push.int -32768
    call sub.int
    call show.int           ; writes "-32768\n"

    push.int -4
    push.int 3
    call mul.int
    call show.int           ; writes "-12\n"
    push.int 200
    push.int 200
    call mul.int
    call show.int           ; writes "-25536\n"
    push.int -32768
    push.int -1
    call mul.int
    call show.int           ; writes "-32768\n"
    push.int 256
    push.int 256
    call mul.int
    call show.int           ; writes "0\n"

    push.int 7
    push.int 2
    call div.int
    call show.int           ; writes "3\n"
    push.int -7
    push.int 2
    call div.int
    call show.int           ; writes "-3\n"
    push.int 7
    push.int -2
    call div.int
    call show.int           ; writes "-3\n"
    push.int -32768
    push.int -1
    call div.int
    call show.int           ; writes "-32768\n"
    push.int 32767
    push.int -32768
    call div.int
    call show.int           ; writes "0\n"

    push.int 7
    push.int 3
    call rem.int
    call show.int           ; writes "1\n"
    push.int -7
    push.int 3
    call rem.int
    call show.int           ; writes "-1\n"
    push.int 7
    push.int -3
    call rem.int
    call show.int           ; writes "1\n"
    push.int -32768
    push.int -1
    call rem.int
    call show.int           ; writes "0\n"
    push.int 32767
    push.int -32768
    call rem.int
    call show.int           ; writes "32767\n"

    push.int 5
    call neg.int
    call show.int           ; writes "-5\n"
    push.int 0
    call neg.int
    call show.int           ; writes "0\n"
    push.int -32768
    call neg.int
    call show.int           ; writes "-32768\n"

    halt
.end
