// A month of the Gregorian calendar, with weeks that start on Monday.
function boolean isLeap(int year) {
    return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
}

function int daysIn(int month, int year) {
    switch (month) {
        case 2:
            if (isLeap(year)) return 29;
            return 28;
        case 4:
        case 6:
        case 9:
        case 11:
            return 30;
        default:
            return 31;
    }
}

// 0 is Monday, as was the first day of the year 1. Each year shifts the week by a day, and a leap year by two.
function int firstWeekday(int month, int year) {
    let int past = year - 1;
    let int shift = past + past / 4 - past / 100 + past / 400;
    for (let int earlier = 1; earlier < month; earlier++) {
        shift += daysIn(earlier, year);
    }
    return shift % 7;
}

let int month, year;
write "Month and year: ";
read month;
read year;
write "\n Mo Tu We Th Fr Sa Su\n";

let int column;
while (column < firstWeekday(month, year)) {
    write "   ";
    column++;
}
for (let int day = 1; day <= daysIn(month, year); day++) {
    if (day < 10) write "  ";
    else write " ";
    write day;
    if (++column % 7 == 0 || day == daysIn(month, year)) write "\n";
}
