while (n < 3) n++;
if (n > 1) let int m;
