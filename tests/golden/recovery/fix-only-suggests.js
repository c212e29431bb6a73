let int a = 3;
while (a = a - 1) { write a; }
/ write a;
write a;
* write a;
if !(a > 1) write a;
if a > 1
    write 1;
    write 2;
while (a < 3)
a++;
