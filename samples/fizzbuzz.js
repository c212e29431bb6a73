// The counting game. `n` is never declared, so it is a global int.
for (n = 1; n <= 20; n++) {
    if (n % 15 == 0) write "FizzBuzz";
    else if (n % 3 == 0) write "Fizz";
    else if (n % 5 == 0) write "Buzz";
    else write n;
    write "\n";
}
