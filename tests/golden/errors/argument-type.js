function void f(int a) { }
f(1.0);
