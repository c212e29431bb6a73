.version 1                  ; dialect 2025
.source "guess.js"

.global 0 int low
.global 1 int high
.global 2 int questions
.global 3 int middle
.global 4 int answer

.main
.line 2                     ; let int low = 1, high = 100, questions;
    push.int 1
    store.int global+0      ; low
    push.int 100
    store.int global+1      ; high
    push.int 0
    store.int global+2      ; questions
.line 4                     ; write "Think of a number from 1 to 100. Answer 1 for yes, 0 for no.\n";
    push.string "Think of a number from 1 to 100. Answer 1 for yes, 0 for no.\n"
    write.string
.line 5                     ; while (low < high) {
while1:
    load.int global+0       ; low
    load.int global+1       ; high
    lt.int
    jump.false done1
.line 6                     ; let int middle = (low + high) / 2, answer;
    load.int global+0       ; low
    load.int global+1       ; high
    add.int
    push.int 2
    div.int
    store.int global+3      ; middle
    push.int 0
    store.int global+4      ; answer
.line 7                     ; write "Is it more than ";
    push.string "Is it more than "
    write.string
.line 8                     ; write middle;
    load.int global+3       ; middle
    write.int
.line 9                     ; write "?\n";
    push.string "?\n"
    write.string
.line 10                    ; read answer;
    read.int
    store.int global+4      ; answer
.line 11                    ; if (answer == 1) low = middle + 1;
    load.int global+4       ; answer
    push.int 1
    eq.int
    jump.false else2
    load.int global+3       ; middle
    push.int 1
    add.int
    store.int global+0      ; low
    jump endif2
else2:
.line 12                    ; else high = middle;
    load.int global+3       ; middle
    store.int global+1      ; high
endif2:
.line 13                    ; questions++;
    load.int global+2       ; questions
    push.int 1
    add.int
    store.int global+2      ; questions
    jump while1
done1:
.line 15                    ; write "It is ";
    push.string "It is "
    write.string
.line 16                    ; write low;
    load.int global+0       ; low
    write.int
.line 17                    ; write ". That took ";
    push.string ". That took "
    write.string
.line 18                    ; write questions;
    load.int global+2       ; questions
    write.int
.line 19                    ; write " questions.\n";
    push.string " questions.\n"
    write.string
    halt
.end
