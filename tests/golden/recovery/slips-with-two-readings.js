let int i = 0;
while (i < 3) write i; i++;
let mean = 0;
mean = 7.0 / 2.0;
let int b = 2,
write b;
let int final-mark = 3;
let boolean ok = true;
if (ok = !ok) write 1;
let float v = 3'5;
let float w = 1.000,50;
