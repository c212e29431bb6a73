.version 1
.function empty void
.end                        ; breaks end
.function label void
    jump last
last:
.end                        ; breaks end
.main
again:
    push.bool true
    jump.true again
.end                        ; breaks end
