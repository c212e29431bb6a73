; A comment may come first.
.main                       ; breaks version
    halt
.end
