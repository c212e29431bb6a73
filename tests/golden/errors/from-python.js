let int a = 7 // 2;
if (a > 5):
    write "big";
    write "!";
if a > 1 and a < 3 { write a; }
for i in range(3):
    break;
