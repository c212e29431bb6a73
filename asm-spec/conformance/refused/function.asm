.version 1
.main
here:
    call here               ; breaks function
    halt
.end
