// The Collatz sequence, in the spelling of 2020.
let number n;

function boolean isEven(number k) {
    return k % 2 == 0;
}

function advance() {
    if (isEven(n)) {
        n = n / 2;
    } else {
        n = 3 * n + 1;
    }
}

input(n);
while (n != 1) {
    alert(n);
    alert(" ");
    advance();
}
alert("1\n");
