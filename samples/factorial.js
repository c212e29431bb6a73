function int factorial(int n) {
    if (n < 2) return 1;
    return n * factorial(n - 1);
}

write factorial(7);
write "\n";
