let int a;
a = 1 @ 2;
