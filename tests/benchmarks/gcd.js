/* Unpredictable branches: Euclid's algorithm by subtraction, over all pairs. */
function int gcd(int a, int b) {
    while (a != b) {
        if (a > b) {
            a = a - b;
        } else {
            b = b - a;
        }
    }
    return a;
}

let int limit;
let int coprime;
read limit;
for (i = 1; i < limit; i++) {
    for (j = 1; j < limit; j++) {
        if (gcd(i, j) == 1) coprime = (coprime + 1) % 10007;
    }
}
write coprime;
write "\n";
