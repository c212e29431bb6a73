function void f(void) { seen = seen + 2; }
f(); f(); write seen;
