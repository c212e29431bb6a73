; Every form of constant, and how each type is written.
.version 1
.main
    push.int +007
    write.int               ; writes "7"
    push.int -32768
    write.int               ; writes "-32768"
    push.float 1E-7
    write.float             ; writes "1e-7"
    push.float .000001
    write.float             ; writes "0.000001"
    push.float 1e20
    write.float             ; writes "100000000000000000000"
    push.float 3.4028235e38
    write.float             ; writes "3.4028235e+38"
    push.float -0.0
    write.float             ; writes "0"
    push.bool false
    write.bool              ; writes "false"
    push.string ""
    write.string
    push.string "a;\t\"\\\r\n\u{1F600}ñ"
    write.string            ; writes "a;\t\"\\\r\n\u{1f600}\u{f1}"
    push.string "ññññññññññññññññññññññññññññññññññññññññññññññññññññññññññññññññ"
    write.string            ; writes "ññññññññññññññññññññññññññññññññññññññññññññññññññññññññññññññññ"
    halt
.end
