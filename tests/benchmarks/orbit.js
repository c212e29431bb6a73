/* Float globals in functions: a weight on a spring, and how often it passes the middle. */
let float x;
let float y;
let float vx;
let float vy;
let int crossings;

function void advance(float dt) {
    let float before = x;
    vx = vx - x * dt;
    vy = vy - y * dt;
    x = x + vx * dt;
    y = y + vy * dt;
    if (before < 0.0 && x >= 0.0) crossings = (crossings + 1) % 10007;
}

function void simulate(int steps) {
    let int i;
    x = 1.0;
    y = 0.0;
    vx = 0.0;
    vy = 0.5;
    for (i = 0; i < steps; i++) {
        advance(0.0625);
    }
}

let int rounds;
read rounds;
for (r = 0; r < rounds; r++) {
    simulate(10000);
}
write crossings;
write "\n";
