for (d = -1; d < 5; d++) {
switch (d) { case -1: write "m"; break; case 1: case 2: write "a"; case 3: write "b"; if (d == 3) break; default: write "z"; }
write ","; }
