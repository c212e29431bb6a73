function int share(int total, int people) {
    return total / people;
}
function int each(int people) {
    return share(60, people);
}
for (n = 3; n >= 0; n--) {
    write each(n);
}
