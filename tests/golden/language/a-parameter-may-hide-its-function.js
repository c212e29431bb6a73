function int f(int f) { return f + 1; }
write f(1);
