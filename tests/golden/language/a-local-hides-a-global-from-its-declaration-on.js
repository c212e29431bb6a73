let int x = 1;
function void f(void) { write x; let int x = x + 10; write x; }
f(); write x;
