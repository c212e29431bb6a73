if (x > 0)
    write 1;
    write 3;
else
    write 2;
do { x++; } until (x > 3);
let int a, string b;
write int(x);
if (x = true) write 1;
