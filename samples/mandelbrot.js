// The Mandelbrot set: each point is shaded by how long z = z * z + c stays near zero.
let int PATIENCE = 60;

function int escapeTime(float re, float im) {
    let float x, y;
    let int steps;
    while (steps < PATIENCE && x * x + y * y <= 4.0) {
        let float nextX = x * x - y * y + re;
        y = 2.0 * x * y + im;
        x = nextX;
        steps++;
    }
    return steps;
}

function string shade(int steps) {
    if (steps == PATIENCE) return "@";
    if (steps > 14) return "*";
    if (steps > 7) return "+";
    if (steps > 4) return ":";
    return ".";
}

for (let float im = 1.125; im >= -1.125; im -= 0.09375) {
    for (let float re = -2.125; re < 0.75; re += 0.04) {
        write shade(escapeTime(re, im));
    }
    write "\n";
}
