// Newton's square root: the mean of a guess and n / guess is a better guess.
function float absolute(float x) {
    if (x < 0.0) return -x;
    return x;
}

function float squareRoot(float n) {
    let float guess = n, previous;
    do {
        previous = guess;
        guess += n / guess;
        guess /= 2.0;
        write "  ";
        write guess;
        write "\n";
    } while (absolute(guess - previous) > guess * 0.000001);
    return guess;
}

let float n;
write "A positive number: ";
read n;
write "\n";
if (n > 0.0) {
    let float root = squareRoot(n);
    write "Its square root is ";
    write root;
    write "\n";
} else {
    write "That is not positive.\n";
}
