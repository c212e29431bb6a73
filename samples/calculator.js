// A pocket calculator. Strings cannot be compared, so its keys are numbers.
let float total;

function float operand(void) {
    let float value;
    write "number: ";
    read value;
    return value;
}

// Says whether to go on.
function boolean press(int key) {
    switch (key) {
        case 0: return false;
        case 1: total += operand(); break;
        case 2: total -= operand(); break;
        case 3: total *= operand(); break;
        case 4: total /= operand(); break;
        case 5: total %= operand(); break;
        case -1: total = -total; break;
        default: write "no such key ";
    }
    write "= ";
    write total;
    write "\n";
    return true;
}

write "1 add, 2 subtract, 3 multiply, 4 divide, 5 remainder\n";
write "-1 change sign, 0 quit\n";
let int key;
do {
    write "key: ";
    read key;
} while (press(key));
write "Bye.\n";
