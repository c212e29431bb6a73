let int x: number = 2;
write x;
