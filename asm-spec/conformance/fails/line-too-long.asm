; A line holds 64 characters, however many bytes they take.
; reads "ññññññññññññññññññññññññññññññññññññññññññññññññññññññññññññññññ\nxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx"
.version 1
.main
    read.string
    read.string             ; fails "too long"
    halt
.end
