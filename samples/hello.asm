.version 1                  ; dialect 2025
.source "hello.js"

.global 0 string name

.main
.line 2                     ; let string name;
    push.string ""
    store.string global+0   ; name
.line 4                     ; write "What is your name? ";
    push.string "What is your name? "
    write.string
.line 5                     ; read name;
    read.string
    store.string global+0   ; name
.line 6                     ; write "Hello, ";
    push.string "Hello, "
    write.string
.line 7                     ; write name;
    load.string global+0    ; name
    write.string
.line 8                     ; write "!\n";
    push.string "!\n"
    write.string
    halt
.end
