.version 1                  ; dialect 2025
.source "calculator.js"

.global 0 float total
.global 2 int key

.function fn_operand float operand
.local 0 float value
.line 5                     ; let float value;
    push.float 0.0
    store.float local+0     ; value
.line 6                     ; write "number: ";
    push.string "number: "
    write.string
.line 7                     ; read value;
    read.float
    store.float local+0     ; value
.line 8                     ; return value;
    load.float local+0      ; value
    return
.end

.function fn_press bool press
.param 0 int key
.line 13                    ; switch (key) {
    load.int local+0        ; key
    case 0 case2
    case 1 case3
    case 2 case4
    case 3 case5
    case 4 case6
    case 5 case7
    case -1 case8
    pop
    jump default1
case2:
.line 14                    ; case 0: return false;
    push.bool false
    return
case3:
.line 15                    ; case 1: total += operand(); break;
    load.float global+0     ; total
    call fn_operand
    add.float
    store.float global+0    ; total
    jump endswitch1
case4:
.line 16                    ; case 2: total -= operand(); break;
    load.float global+0     ; total
    call fn_operand
    sub.float
    store.float global+0    ; total
    jump endswitch1
case5:
.line 17                    ; case 3: total *= operand(); break;
    load.float global+0     ; total
    call fn_operand
    mul.float
    store.float global+0    ; total
    jump endswitch1
case6:
.line 18                    ; case 4: total /= operand(); break;
    load.float global+0     ; total
    call fn_operand
    div.float
    store.float global+0    ; total
    jump endswitch1
case7:
.line 19                    ; case 5: total %= operand(); break;
    load.float global+0     ; total
    call fn_operand
    rem.float
    store.float global+0    ; total
    jump endswitch1
case8:
.line 20                    ; case -1: total = -total; break;
    load.float global+0     ; total
    neg.float
    store.float global+0    ; total
    jump endswitch1
default1:
.line 21                    ; default: write "no such key ";
    push.string "no such key "
    write.string
endswitch1:
.line 23                    ; write "= ";
    push.string "= "
    write.string
.line 24                    ; write total;
    load.float global+0     ; total
    write.float
.line 25                    ; write "\n";
    push.string "\n"
    write.string
.line 26                    ; return true;
    push.bool true
    return
.end

.main
.line 2                     ; let float total;
    push.float 0.0
    store.float global+0    ; total
.line 29                    ; write "1 add, 2 subtract, 3 multiply, 4 divide, 5 remainder\n";
    push.string "1 add, 2 subtract, 3 multiply, 4 divide, 5 remainder\n"
    write.string
.line 30                    ; write "-1 change sign, 0 quit\n";
    push.string "-1 change sign, 0 quit\n"
    write.string
.line 31                    ; let int key;
    push.int 0
    store.int global+2      ; key
.line 32                    ; do {
do1:
.line 33                    ; write "key: ";
    push.string "key: "
    write.string
.line 34                    ; read key;
    read.int
    store.int global+2      ; key
.line 35                    ; } while (press(key));
    load.int global+2       ; key
    call fn_press
    jump.true do1
.line 36                    ; write "Bye.\n";
    push.string "Bye.\n"
    write.string
    halt
.end
