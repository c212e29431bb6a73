function void f(void) { }
write f();
