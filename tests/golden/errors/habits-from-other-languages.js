let float f = 3,14;
let boolean b = True;
switch (n) { case 1: { write 1; } }
if (n > 1) then write 1;
for (let int i = 0, i < 10, i++) { }
write 1.000.000;
read(&n);
