// The Collatz sequence, in the spelling of 2026.
let n int;

function isEven boolean(k int) {
    return k % 2 == 0;
}

function advance void(void) {
    if (isEven(n)) {
        n = n / 2;
    } else {
        n = 3 * n + 1;
    }
}

prompt n;
while (n != 1) {
    echo n;
    echo " ";
    advance();
}
echo "1\n";
