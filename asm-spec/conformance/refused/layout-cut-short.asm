.version 1
.main
    halt                    ; breaks layout
