.version 1                  ; dialect tiny
.source "body-mass.tiny"

.global 0 float weight
.global 2 float height
.global 4 float index
.global 6 bool healthy

.main
.line 1                     ; num weight;
    push.float 0.0
    store.float global+0    ; weight
.line 2                     ; num height;
    push.float 0.0
    store.float global+2    ; height
.line 3                     ; num index;
    push.float 0.0
    store.float global+4    ; index
.line 4                     ; bool healthy
    push.bool false
    store.bool global+6     ; healthy
.line 6                     ; weight = 68.5;
    push.float 68.5
    store.float global+0    ; weight
.line 7                     ; height = 175e-2;
    push.float 1.75
    store.float global+2    ; height
.line 8                     ; index = weight / (height * height);
    load.float global+0     ; weight
    load.float global+2     ; height
    load.float global+2     ; height
    mul.float
    div.float
    store.float global+4    ; index
.line 9                     ; healthy = index >= 18.5 and index < 25
    load.float global+4     ; index
    push.float 18.5
    ge.float
    dup
    jump.false and1
    pop
    load.float global+4     ; index
    push.float 25.0
    lt.float
and1:
    store.bool global+6     ; healthy
    push.string "weight = "
    write.string
    load.float global+0     ; weight
    write.float
    push.string "\n"
    write.string
    push.string "height = "
    write.string
    load.float global+2     ; height
    write.float
    push.string "\n"
    write.string
    push.string "index = "
    write.string
    load.float global+4     ; index
    write.float
    push.string "\n"
    write.string
    push.string "healthy = "
    write.string
    load.bool global+6      ; healthy
    write.bool
    push.string "\n"
    write.string
    halt
.end
