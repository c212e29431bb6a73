function int f(void) {
    while (true) {
        return 1;
        write "a";
    }
    write "b";
}
write f();
