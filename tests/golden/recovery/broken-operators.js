if (x < = 5) write 1;
if (x =< 5) write 1;
if (x =! 5) write 1;
x + = 2;
x **= 2;
write x >> 1;
write x!;
