function int f(void) { return 1; }
write f + 1;
