function void count(int n) {
    while (n > 0) {
        if (n % 2 == 0) {
            write n;
        n--;
    }
}

function void other(void) {
    count(3);
}
