#include <stdbool.h>
#include <stdio.h>

static short ackermann(short m, short n) {
    if (m == 0) return n + 1;
    if (n == 0) return ackermann(m - 1, 1);
    return ackermann(m - 1, ackermann(m, n - 1));
}

static short rounds;
static short sum;
static short r;

int main(void) {
    if (scanf("%hd", &rounds) != 1) return 1;
    for (r = 0; r < rounds; r++) {
        sum = (sum + ackermann(3, 6 + r % 3)) % 10007;
    }
    printf("%d\n", sum);
}
