function f(void) { }
