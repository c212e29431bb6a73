switch (n) {
    default: write "a";
    default: write "b";
}
