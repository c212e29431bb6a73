.version 1
.main
    push.string "\u{1b}[31mplain"
    write.string
    halt
.end
