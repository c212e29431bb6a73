function void hoard(void) {
    let string a, b, c, d, e, f, g, h, i, j, k, l;
    hoard();
}
hoard();
