// `g = 0` makes the last turn's `g = i + 7` useless, but each earlier turn reads it, after a store to another global.
let int g; let int h; let int s; let int i;
function void reset(int n) { g = n; if (n > 0) { reset(n - 1); } }
for (let int r = 0; r < 30000; r++) {
    reset(9); s = 0; i = 0;
    while (true) {
        i++; s = s * 3 + 1;
        g = i + 7;
        if (i > 5) { break; }
        h = i;
        s += g;
    }
    g = 0;
}
write s;
