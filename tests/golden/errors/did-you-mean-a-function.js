function int square(int n) { return n * n; }
write sqaure(3);
wirte(3);
write cube(3);
