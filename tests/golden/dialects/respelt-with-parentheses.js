let int x = 1;
print(x);
print(x);
write x;
