/* Mixed logic: counts the Fridays that fall on a 13th, a day at a time. */
function boolean leap(int year) {
    return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
}

function int days(int month, int year) {
    if (month == 2 && leap(year)) return 29;
    if (month == 2) return 28;
    if (month == 4 || month == 6 || month == 9 || month == 11) return 30;
    return 31;
}

let int years;
let int weekday;
let int found;
read years;
for (y = 1; y < years; y++) {
    for (m = 1; m < 13; m++) {
        d = 1;
        while (d <= days(m, y)) {
            if (d == 13 && weekday == 4) found = (found + 1) % 10007;
            weekday = (weekday + 1) % 7;
            d = d + 1;
        }
    }
}
write found;
write "\n";
