.version 2                  ; breaks version
the rest is not read
