// Adds two fractions, and puts the sum in lowest terms by Euclid's algorithm.
function int gcd(int a, int b) {
    while (b != 0) {
        let int rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

function void writeFraction(int top, int bottom) {
    let int common = gcd(top, bottom);
    write top / common;
    if (bottom == common) return;
    write '/';
    write bottom / common;
}

let int a, b, c, d;
write "Four numbers, for a/b + c/d: ";
read(a);
read(b);
read(c);
read(d);

write "\n";
writeFraction(a, b);
write " + ";
writeFraction(c, d);
write " = ";
writeFraction(a * d + c * b, b * d);
write "\n";
