function void f(int a,) { }
