function add(a, b) {
    return a + b;
}
function greet() {
    write add(1, 2);
}
