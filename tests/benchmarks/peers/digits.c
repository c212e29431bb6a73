#include <stdbool.h>
#include <stdio.h>

static short reversed(short n) {
    short result = 0;
    while (n > 0) {
        result = result * 10 + n % 10;
        n = n / 10;
    }
    return result;
}

static short digitSum(short n) {
    if (n < 10) return n;
    return n % 10 + digitSum(n / 10);
}

static bool special(short n) {
    return n == reversed(n) || n % digitSum(n) == 0;
}

static short rounds;
static short count;
static short k;
static short r;

int main(void) {
    if (scanf("%hd", &rounds) != 1) return 1;
    for (r = 0; r < rounds; r++) {
        for (k = 1; k < 10000; k++) {
            if (special(k)) count = (count + 1) % 10007;
        }
    }
    printf("%d\n", count);
}
