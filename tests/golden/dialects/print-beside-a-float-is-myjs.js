let float x = 1.5;
print(x);
print(x);
