// The Collatz sequence, in the spelling of 2023.
let n int;

function isEven boolean(int k) {
    return k % 2 == 0;
}

function advance void(void) {
    if (isEven(n)) {
        n = n / 2;
    } else {
        n = 3 * n + 1;
    }
}

get n;
while (n != 1) {
    put n;
    put " ";
    advance();
}
put "1\n";
