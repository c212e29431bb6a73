// Which `a` or `f` is meant cannot be known, so their uses get no error. Both `b`s are ints, so its use does.
let int a;
let string a;
a = true;
let int b;
let int b;
b = true;
let int f;
function void f(void) { }
f = 1;
// A use declares too.
used = 1;
let int used;
