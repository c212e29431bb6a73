/* Deep calls: Ackermann's function. */
function int ackermann(int m, int n) {
    if (m == 0) return n + 1;
    if (n == 0) return ackermann(m - 1, 1);
    return ackermann(m - 1, ackermann(m, n - 1));
}

let int rounds;
let int sum;
read rounds;
for (r = 0; r < rounds; r++) {
    sum = (sum + ackermann(3, 6 + r % 3)) % 10007;
}
write sum;
write "\n";
