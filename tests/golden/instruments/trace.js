let string s;
function int half(int n) {
    return 10 / n;
}
read s;
for (i = 1; i >= 0; i--) {
    write half(i);
}
