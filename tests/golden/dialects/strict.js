let int a = 1, b;
for (let int i = 0; i < 2; i++) { }
if (a == 1) write a; else if (a == 2) { write b; } else write 200000000.0;
write 117549436.0;
