.version 1                  ; dialect 2025
.source "limits.js"

.global 0 float gap
.global 2 float power
.global 4 int exponent

.function fn_showInt void showInt
.param 0 string question
.param 64 int answer
.line 4                     ; write question;
    load.string local+0     ; question
    write.string
.line 5                     ; write " = ";
    push.string " = "
    write.string
.line 6                     ; write answer;
    load.int local+64       ; answer
    write.int
.line 7                     ; write "\n";
    push.string "\n"
    write.string
.line 8                     ; }
    return
.end

.function fn_showFloat void showFloat
.param 0 string question
.param 64 float answer
.line 11                    ; write question;
    load.string local+0     ; question
    write.string
.line 12                    ; write " = ";
    push.string " = "
    write.string
.line 13                    ; write answer;
    load.float local+64     ; answer
    write.float
.line 14                    ; write "\n";
    push.string "\n"
    write.string
.line 15                    ; }
    return
.end

.main
.line 17                    ; showInt("32767 + 1", 32767 + 1);
    push.string "32767 + 1"
    push.int 32767
    push.int 1
    add.int
    call fn_showInt
.line 18                    ; showInt("200 * 200", 200 * 200);
    push.string "200 * 200"
    push.int 200
    push.int 200
    mul.int
    call fn_showInt
.line 19                    ; showInt("-7 / +2", -7 / +2);
    push.string "-7 / +2"
    push.int 7
    neg.int
    push.int 2
    div.int
    call fn_showInt
.line 20                    ; showInt("-7 % 2", -7 % 2);
    push.string "-7 % 2"
    push.int 7
    neg.int
    push.int 2
    rem.int
    call fn_showInt
.line 21                    ; showFloat("1.0 / 3.0", 1.0 / 3.0);
    push.string "1.0 / 3.0"
    push.float 1.0
    push.float 3.0
    div.float
    call fn_showFloat
.line 22                    ; showFloat("16777216.0 + 1.0", 16777216.0 + 1.0);
    push.string "16777216.0 + 1.0"
    push.float 16777216.0
    push.float 1.0
    add.float
    call fn_showFloat
.line 23                    ; showFloat("0.0 / 0.0", 0.0 / 0.0);
    push.string "0.0 / 0.0"
    push.float 0.0
    push.float 0.0
    div.float
    call fn_showFloat
.line 25                    ; let float gap = 1.0;
    push.float 1.0
    store.float global+0    ; gap
.line 26                    ; while (1.0 + gap / 2.0 != 1.0) {
while1:
    push.float 1.0
    load.float global+0     ; gap
    push.float 2.0
    div.float
    add.float
    push.float 1.0
    ne.float
    jump.false done1
.line 27                    ; gap /= 2.0;
    load.float global+0     ; gap
    push.float 2.0
    div.float
    store.float global+0    ; gap
    jump while1
done1:
.line 29                    ; showFloat("the gap after \"1.0\"", gap);
    push.string "the gap after \"1.0\""
    load.float global+0     ; gap
    call fn_showFloat
.line 31                    ; let float power = 1.0;
    push.float 1.0
    store.float global+2    ; power
.line 32                    ; let int exponent;
    push.int 0
    store.int global+4      ; exponent
.line 33                    ; do {
do2:
.line 34                    ; power *= 10.0;
    load.float global+2     ; power
    push.float 10.0
    mul.float
    store.float global+2    ; power
.line 35                    ; exponent++;
    load.int global+4       ; exponent
    push.int 1
    add.int
    store.int global+4      ; exponent
.line 36                    ; } while (power != power * 2.0);
    load.float global+2     ; power
    load.float global+2     ; power
    push.float 2.0
    mul.float
    ne.float
    jump.true do2
.line 37                    ; showInt("the first power of ten that is infinite", exponent);
    push.string "the first power of ten that is infinite"
    load.int global+4       ; exponent
    call fn_showInt
    halt
.end
