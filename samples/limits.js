/* Where the numbers end. An int has 16 bits and wraps around;
   a float has 32, rounds, and at last becomes infinite. */
function void showInt(string question, int answer) {
    write question;
    write " = ";
    write answer;
    write "\n";
}

function void showFloat(string question, float answer) {
    write question;
    write " = ";
    write answer;
    write "\n";
}

showInt("32767 + 1", 32767 + 1);
showInt("200 * 200", 200 * 200);
showInt("-7 / +2", -7 / +2);
showInt("-7 % 2", -7 % 2);
showFloat("1.0 / 3.0", 1.0 / 3.0);
showFloat("16777216.0 + 1.0", 16777216.0 + 1.0);
showFloat("0.0 / 0.0", 0.0 / 0.0);

let float gap = 1.0;
while (1.0 + gap / 2.0 != 1.0) {
    gap /= 2.0;
}
showFloat("the gap after \"1.0\"", gap);

let float power = 1.0;
let int exponent;
do {
    power *= 10.0;
    exponent++;
} while (power != power * 2.0);
showInt("the first power of ten that is infinite", exponent);
