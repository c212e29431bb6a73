function void main(void) {
    write "hi";
}
