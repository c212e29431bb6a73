.version 2
anything at all
