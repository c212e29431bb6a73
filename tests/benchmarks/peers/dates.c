#include <stdbool.h>
#include <stdio.h>

static bool leap(short year) {
    return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
}

static short days(short month, short year) {
    if (month == 2 && leap(year)) return 29;
    if (month == 2) return 28;
    if (month == 4 || month == 6 || month == 9 || month == 11) return 30;
    return 31;
}

static short years;
static short weekday;
static short found;
static short d;
static short m;
static short y;

int main(void) {
    if (scanf("%hd", &years) != 1) return 1;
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
    printf("%d\n", found);
}
