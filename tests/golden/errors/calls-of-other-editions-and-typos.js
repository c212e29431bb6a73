function int none(void) { return 1; }
let int n;
write none(n);
wirte(n);
wirte(n, n);
print(n, n);
n = print(n);
input(n);
input(n + 1);
n = input(n);
n = parseInt("1");
