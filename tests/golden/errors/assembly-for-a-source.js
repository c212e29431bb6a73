.version 1
.main
    halt
.end
