function int f() { return 1; return "x"; }
print(f());
