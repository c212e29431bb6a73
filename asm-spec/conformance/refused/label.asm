.version 1
.function f void
inside: return
.end
.main
    halt
    jump inside             ; breaks label
    case 1 f                ; breaks label
.end
