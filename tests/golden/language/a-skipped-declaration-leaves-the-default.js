function int f(boolean c) { if (c) { let int n = 9; } return n; }
write f(true); write f(false);
