function void f(int a) { }
f();
