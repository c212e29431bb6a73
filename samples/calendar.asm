.version 1                  ; dialect 2025
.source "calendar.js"

.global 0 int month
.global 1 int year
.global 2 int column
.global 3 int day

.function fn_isLeap bool isLeap
.param 0 int year
.line 3                     ; return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    load.int local+0        ; year
    push.int 4
    rem.int
    push.int 0
    eq.int
    dup
    jump.false and1
    pop
    load.int local+0        ; year
    push.int 100
    rem.int
    push.int 0
    ne.int
    dup
    jump.true or2
    pop
    load.int local+0        ; year
    push.int 400
    rem.int
    push.int 0
    eq.int
or2:
and1:
    return
.end

.function fn_daysIn int daysIn
.param 0 int month
.param 1 int year
.line 7                     ; switch (month) {
    load.int local+0        ; month
    case 2 case2
    case 4 case3
    case 6 case4
    case 9 case5
    case 11 case6
    pop
    jump default1
case2:
.line 9                     ; if (isLeap(year)) return 29;
    load.int local+1        ; year
    call fn_isLeap
    jump.false endif7
    push.int 29
    return
endif7:
.line 10                    ; return 28;
    push.int 28
    return
case3:
case4:
case5:
case6:
.line 15                    ; return 30;
    push.int 30
    return
default1:
.line 17                    ; return 31;
    push.int 31
    return
.end

.function fn_firstWeekday int firstWeekday
.param 0 int month
.param 1 int year
.local 2 int past
.local 3 int shift
.local 4 int earlier
.line 23                    ; let int past = year - 1;
    load.int local+1        ; year
    push.int 1
    sub.int
    store.int local+2       ; past
.line 24                    ; let int shift = past + past / 4 - past / 100 + past / 400;
    load.int local+2        ; past
    load.int local+2        ; past
    push.int 4
    div.int
    add.int
    load.int local+2        ; past
    push.int 100
    div.int
    sub.int
    load.int local+2        ; past
    push.int 400
    div.int
    add.int
    store.int local+3       ; shift
.line 25                    ; for (let int earlier = 1; earlier < month; earlier++) {
    push.int 1
    store.int local+4       ; earlier
for1:
    load.int local+4        ; earlier
    load.int local+0        ; month
    lt.int
    jump.false done1
.line 26                    ; shift += daysIn(earlier, year);
    load.int local+3        ; shift
    load.int local+4        ; earlier
    load.int local+1        ; year
    call fn_daysIn
    add.int
    store.int local+3       ; shift
.line 25                    ; for (let int earlier = 1; earlier < month; earlier++) {
    load.int local+4        ; earlier
    push.int 1
    add.int
    store.int local+4       ; earlier
    jump for1
done1:
.line 28                    ; return shift % 7;
    load.int local+3        ; shift
    push.int 7
    rem.int
    return
.end

.main
.line 31                    ; let int month, year;
    push.int 0
    store.int global+0      ; month
    push.int 0
    store.int global+1      ; year
.line 32                    ; write "Month and year: ";
    push.string "Month and year: "
    write.string
.line 33                    ; read month;
    read.int
    store.int global+0      ; month
.line 34                    ; read year;
    read.int
    store.int global+1      ; year
.line 35                    ; write "\n Mo Tu We Th Fr Sa Su\n";
    push.string "\n Mo Tu We Th Fr Sa Su\n"
    write.string
.line 37                    ; let int column;
    push.int 0
    store.int global+2      ; column
.line 38                    ; while (column < firstWeekday(month, year)) {
while1:
    load.int global+2       ; column
    load.int global+0       ; month
    load.int global+1       ; year
    call fn_firstWeekday
    lt.int
    jump.false done1
.line 39                    ; write "   ";
    push.string "   "
    write.string
.line 40                    ; column++;
    load.int global+2       ; column
    push.int 1
    add.int
    store.int global+2      ; column
    jump while1
done1:
.line 42                    ; for (let int day = 1; day <= daysIn(month, year); day++) {
    push.int 1
    store.int global+3      ; day
for2:
    load.int global+3       ; day
    load.int global+0       ; month
    load.int global+1       ; year
    call fn_daysIn
    le.int
    jump.false done2
.line 43                    ; if (day < 10) write "  ";
    load.int global+3       ; day
    push.int 10
    lt.int
    jump.false else3
    push.string "  "
    write.string
    jump endif3
else3:
.line 44                    ; else write " ";
    push.string " "
    write.string
endif3:
.line 45                    ; write day;
    load.int global+3       ; day
    write.int
.line 46                    ; if (++column % 7 == 0 || day == daysIn(month, year)) write "\n";
    load.int global+2       ; column
    push.int 1
    add.int
    dup
    store.int global+2      ; column
    push.int 7
    rem.int
    push.int 0
    eq.int
    jump.true or5
    load.int global+3       ; day
    load.int global+0       ; month
    load.int global+1       ; year
    call fn_daysIn
    eq.int
    jump.false endif4
or5:
    push.string "\n"
    write.string
endif4:
.line 42                    ; for (let int day = 1; day <= daysIn(month, year); day++) {
    load.int global+3       ; day
    push.int 1
    add.int
    store.int global+3      ; day
    jump for2
done2:
    halt
.end
