if (a > (b + 1) {
    write a;
}
