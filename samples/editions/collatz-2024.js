// The Collatz sequence, in the spelling of 2024.
var int n;

function boolean isEven(int k) {
    return k % 2 == 0;
}

function void advance(void) {
    if (isEven(n)) {
        n = n / 2;
    } else {
        n = 3 * n + 1;
    }
}

input n;
while (n != 1) {
    output n;
    output " ";
    advance();
}
output "1\n";
