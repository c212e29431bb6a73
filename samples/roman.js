// Roman numerals: take away the largest value that fits, again and again.
let int left;

function void take(int value, string letters) {
    for (; left >= value; left -= value) {
        write letters;
    }
}

function void writeRoman(int number) {
    left = number;
    take(1000, "M");
    take(900, "CM");
    take(500, "D");
    take(400, "CD");
    take(100, "C");
    take(90, "XC");
    take(50, "L");
    take(40, "XL");
    take(10, "X");
    take(9, "IX");
    take(5, "V");
    take(4, "IV");
    take(1, "I");
}

write "Give numbers from 1 to 3999, and 0 to stop.\n";
while (true) {
    let int number;
    read number;
    if (number <= 0) break;
    write number;
    write " is ";
    writeRoman(number);
    write "\n";
}
