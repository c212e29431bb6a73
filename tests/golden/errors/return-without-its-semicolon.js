function void f(int n) {
    if (n < 0) return
    f(n - 1);
}
