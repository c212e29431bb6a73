// The primes under 200, ten to a row, by trial division.
function boolean isPrime(int n) {
    let boolean prime = n >= 2;
    for (let int divisor = 2; prime && divisor * divisor <= n; divisor++) {
        prime &= n % divisor != 0;
    }
    return prime;
}

let int found;
for (let int n = 0; n < 200; n++) {
    if (isPrime(n)) {
        if (found % 10 != 0) write "\t";
        write n;
        if (++found % 10 == 0) write "\n";
    }
}
write "\nThat makes ";
write found;
write ".\n";
