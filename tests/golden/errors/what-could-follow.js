let ;
write 1 + ;
n 5 6 7;
for (;;) { }
else { }
switch (n) { case 1.5: }
write 1, 2;
