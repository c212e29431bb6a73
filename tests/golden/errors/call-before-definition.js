f();
function void f(void) { }
