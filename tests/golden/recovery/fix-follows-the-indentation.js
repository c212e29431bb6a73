let int a = 3;
if (a > 1) && (a < 3) write "small";
if a > 5
    write "big";
while (a > 0)
    write a;
    a--;
write "end";
