function int depth(int n) {
    if (n == 1) return 1;
    return 1 + depth(n - 1);
}
write depth(5);
write depth(6);
