// The Collatz sequence, in the spelling of 2018.
var int n;

function bool isEven(int k) {
    return k % 2 == 0;
}

function advance() {
    if (isEven(n)) {
        n = n / 2;
    } else {
        n = 3 * n + 1;
    }
}

prompt(n);
while (n != 1) {
    print(n);
    print(" ");
    advance();
}
print("1\n");
