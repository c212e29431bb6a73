.version 1
.main
    push.float 1,5
    push.float 1e39
    halt
.end
