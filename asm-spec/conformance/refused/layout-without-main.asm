.version 1
.function f void
    return
.end                        ; breaks layout
