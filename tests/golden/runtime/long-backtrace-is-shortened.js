function int zigzag(int n) {
    if (n == 0) return 1 / n;
    if (n % 2 == 0) return zigzag(n - 1);
    return zigzag(n - 1);
}
write zigzag(50);
