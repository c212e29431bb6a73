function int divide(int a, int b) {
    return a / b;
}
write divide(1, 0);
