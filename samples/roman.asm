.version 1                  ; dialect 2025
.source "roman.js"

.global 0 int left
.global 1 int number

.function fn_take void take
.param 0 int value
.param 1 string letters
.line 5                     ; for (; left >= value; left -= value) {
for1:
    load.int global+0       ; left
    load.int local+0        ; value
    ge.int
    jump.false done1
.line 6                     ; write letters;
    load.string local+1     ; letters
    write.string
.line 5                     ; for (; left >= value; left -= value) {
    load.int global+0       ; left
    load.int local+0        ; value
    sub.int
    store.int global+0      ; left
    jump for1
done1:
.line 8                     ; }
    return
.end

.function fn_writeRoman void writeRoman
.param 0 int number
.line 11                    ; left = number;
    load.int local+0        ; number
    store.int global+0      ; left
.line 12                    ; take(1000, "M");
    push.int 1000
    push.string "M"
    call fn_take
.line 13                    ; take(900, "CM");
    push.int 900
    push.string "CM"
    call fn_take
.line 14                    ; take(500, "D");
    push.int 500
    push.string "D"
    call fn_take
.line 15                    ; take(400, "CD");
    push.int 400
    push.string "CD"
    call fn_take
.line 16                    ; take(100, "C");
    push.int 100
    push.string "C"
    call fn_take
.line 17                    ; take(90, "XC");
    push.int 90
    push.string "XC"
    call fn_take
.line 18                    ; take(50, "L");
    push.int 50
    push.string "L"
    call fn_take
.line 19                    ; take(40, "XL");
    push.int 40
    push.string "XL"
    call fn_take
.line 20                    ; take(10, "X");
    push.int 10
    push.string "X"
    call fn_take
.line 21                    ; take(9, "IX");
    push.int 9
    push.string "IX"
    call fn_take
.line 22                    ; take(5, "V");
    push.int 5
    push.string "V"
    call fn_take
.line 23                    ; take(4, "IV");
    push.int 4
    push.string "IV"
    call fn_take
.line 24                    ; take(1, "I");
    push.int 1
    push.string "I"
    call fn_take
.line 25                    ; }
    return
.end

.main
.line 2                     ; let int left;
    push.int 0
    store.int global+0      ; left
.line 27                    ; write "Give numbers from 1 to 3999, and 0 to stop.\n";
    push.string "Give numbers from 1 to 3999, and 0 to stop.\n"
    write.string
.line 28                    ; while (true) {
while1:
.line 29                    ; let int number;
    push.int 0
    store.int global+1      ; number
.line 30                    ; read number;
    read.int
    store.int global+1      ; number
.line 31                    ; if (number <= 0) break;
    load.int global+1       ; number
    push.int 0
    le.int
    jump.false endif2
    jump done1
endif2:
.line 32                    ; write number;
    load.int global+1       ; number
    write.int
.line 33                    ; write " is ";
    push.string " is "
    write.string
.line 34                    ; writeRoman(number);
    load.int global+1       ; number
    call fn_writeRoman
.line 35                    ; write "\n";
    push.string "\n"
    write.string
    jump while1
done1:
    halt
.end
