#include <stdbool.h>
#include <stdio.h>

static float x;
static float y;
static float vx;
static float vy;
static short crossings;

static void advance(float dt) {
    float before = x;
    vx = vx - x * dt;
    vy = vy - y * dt;
    x = x + vx * dt;
    y = y + vy * dt;
    if (before < 0.0f && x >= 0.0f) crossings = (crossings + 1) % 10007;
}

static void simulate(short steps) {
    short i;
    x = 1.0f;
    y = 0.0f;
    vx = 0.0f;
    vy = 0.5f;
    for (i = 0; i < steps; i++) {
        advance(0.0625f);
    }
}

static short rounds;
static short r;

int main(void) {
    if (scanf("%hd", &rounds) != 1) return 1;
    for (r = 0; r < rounds; r++) {
        simulate(10000);
    }
    printf("%d\n", crossings);
}
