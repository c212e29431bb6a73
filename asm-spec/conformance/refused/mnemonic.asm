.version 1
.main
.nonsense                   ; breaks mnemonic
    PUSH.INT 1              ; breaks mnemonic
    add.string              ; breaks mnemonic
    read.bool               ; breaks mnemonic
    halt
.end
