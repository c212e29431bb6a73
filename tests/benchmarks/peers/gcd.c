#include <stdbool.h>
#include <stdio.h>

static short gcd(short a, short b) {
    while (a != b) {
        if (a > b) {
            a = a - b;
        } else {
            b = b - a;
        }
    }
    return a;
}

static short limit;
static short coprime;
static short i;
static short j;

int main(void) {
    if (scanf("%hd", &limit) != 1) return 1;
    for (i = 1; i < limit; i++) {
        for (j = 1; j < limit; j++) {
            if (gcd(i, j) == 1) coprime = (coprime + 1) % 10007;
        }
    }
    printf("%d\n", coprime);
}
