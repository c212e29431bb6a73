function int sign(int n) {
    if (n < 0)
        write "negative";
        return -1;
    }
    return 1;
}
