function int f { return 1; }
