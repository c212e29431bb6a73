; A number takes a word, the blanks after it and one line end. A string takes the rest of its line.
; reads " \n -32768 +32767\t\r\n\n5. .5 2,5 1e-3 rest of it\r"
; reads "last"
.version 1
.main
    read.int
    write.int               ; writes "-32768"
    read.int
    write.int               ; writes "32767"
    read.string
    write.string            ; the empty line
    read.float
    write.float             ; writes "5"
    read.float
    write.float             ; writes "0.5"
    read.float
    write.float             ; writes "2.5"
    read.float
    write.float             ; writes "0.001"
    read.string
    write.string            ; writes "rest of it"
    read.string
    write.string            ; writes "last"
    halt
.end
