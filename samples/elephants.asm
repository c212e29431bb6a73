.version 1                  ; dialect 2025
.source "elephants.js"

.global 0 int versesLeft
.global 1 int count

.function fn_elephants string elephants
.param 0 int count
.line 3                     ; if (count == 1) return " elefante se balanceaba";
    load.int local+0        ; count
    push.int 1
    eq.int
    jump.false endif1
    push.string " elefante se balanceaba"
    return
endif1:
.line 4                     ; return " elefantes se balanceaban";
    push.string " elefantes se balanceaban"
    return
.end

.function fn_verse void verse
.param 0 int count
.line 8                     ; write count;
    load.int local+0        ; count
    write.int
.line 9                     ; write elephants(count);
    load.int local+0        ; count
    call fn_elephants
    write.string
.line 10                    ; write "\nsobre la tela de una ara\u{f1}a;\n";
    push.string "\nsobre la tela de una ara\u{f1}a;\n"
    write.string
.line 11                    ; if (count == 1) {
    load.int local+0        ; count
    push.int 1
    eq.int
    jump.false else1
.line 12                    ; write "como ve\u{ed}a que resist\u{ed}a\nfue";
    push.string "como ve\u{ed}a que resist\u{ed}a\nfue"
    write.string
    jump endif1
else1:
.line 14                    ; write "como ve\u{ed}an que resist\u{ed}a\nfueron";
    push.string "como ve\u{ed}an que resist\u{ed}a\nfueron"
    write.string
endif1:
.line 16                    ; write " a llamar a otro elefante.\n\n";
    push.string " a llamar a otro elefante.\n\n"
    write.string
.line 17                    ; }
    return
.end

.main
.line 19                    ; let int versesLeft = 3, count;
    push.int 3
    store.int global+0      ; versesLeft
    push.int 0
    store.int global+1      ; count
.line 20                    ; do {
do1:
.line 21                    ; verse(++count);
    load.int global+1       ; count
    push.int 1
    add.int
    dup
    store.int global+1      ; count
    call fn_verse
.line 22                    ; } while (--versesLeft > 0);
    load.int global+0       ; versesLeft
    push.int 1
    sub.int
    dup
    store.int global+0      ; versesLeft
    push.int 0
    gt.int
    jump.true do1
.line 23                    ; write "\u{a1}Fin!\n";
    push.string "\u{a1}Fin!\n"
    write.string
    halt
.end
