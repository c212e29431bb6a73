.version 1
.global 0 int n
.main
    mod.int
    iadd
    PRINT
    jz end
    and.bool
    lod.int global+0
    pow.int
    dup2
    store.int n
    load.float n
end:
    halt
.end
