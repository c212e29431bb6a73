let int x;
print(x);
