while (x < 3)
    while (x < 2)
        x++;
for (x = 0; x < 3; x++) for (y = 0; y < 3; y++) write y;
for (x = 0; x < 3; x++);
write x;
