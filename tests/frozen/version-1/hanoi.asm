.version 1                  ; dialect 2025
.source "hanoi.js"

.global 0 int moves
.global 1 int discs

.function fn_move void move
.param 0 int discs
.param 1 string from
.param 65 string to
.param 129 string spare
.line 5                     ; if (discs == 0) return;
    load.int local+0        ; discs
    push.int 0
    eq.int
    jump.false endif1
    return
endif1:
.line 6                     ; move(discs - 1, from, spare, to);
    load.int local+0        ; discs
    push.int 1
    sub.int
    load.string local+1     ; from
    load.string local+129   ; spare
    load.string local+65    ; to
    call fn_move
.line 7                     ; write ++moves;
    load.int global+0       ; moves
    push.int 1
    add.int
    dup
    store.int global+0      ; moves
    write.int
.line 8                     ; write ". disc ";
    push.string ". disc "
    write.string
.line 9                     ; write discs;
    load.int local+0        ; discs
    write.int
.line 10                    ; write ": ";
    push.string ": "
    write.string
.line 11                    ; write from;
    load.string local+1     ; from
    write.string
.line 12                    ; write " -> ";
    push.string " -> "
    write.string
.line 13                    ; write to;
    load.string local+65    ; to
    write.string
.line 14                    ; write "\n";
    push.string "\n"
    write.string
.line 15                    ; move(discs - 1, spare, to, from);
    load.int local+0        ; discs
    push.int 1
    sub.int
    load.string local+129   ; spare
    load.string local+65    ; to
    load.string local+1     ; from
    call fn_move
.line 16                    ; }
    return
.end

.main
.line 2                     ; let int moves;
    push.int 0
    store.int global+0      ; moves
.line 18                    ; let int discs;
    push.int 0
    store.int global+1      ; discs
.line 19                    ; write "How many discs? ";
    push.string "How many discs? "
    write.string
.line 20                    ; read discs;
    read.int
    store.int global+1      ; discs
.line 21                    ; write "\n";
    push.string "\n"
    write.string
.line 22                    ; move(discs, "left", "right", "middle");
    load.int global+1       ; discs
    push.string "left"
    push.string "right"
    push.string "middle"
    call fn_move
    halt
.end
