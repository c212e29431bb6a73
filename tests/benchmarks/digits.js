/* Small functions and constant divisors: palindromes and digit sums. */
function int reversed(int n) {
    let int result = 0;
    while (n > 0) {
        result = result * 10 + n % 10;
        n = n / 10;
    }
    return result;
}

function int digitSum(int n) {
    if (n < 10) return n;
    return n % 10 + digitSum(n / 10);
}

function boolean special(int n) {
    return n == reversed(n) || n % digitSum(n) == 0;
}

let int rounds;
let int count;
read rounds;
for (r = 0; r < rounds; r++) {
    for (k = 1; k < 10000; k++) {
        if (special(k)) count = (count + 1) % 10007;
    }
}
write count;
write "\n";
