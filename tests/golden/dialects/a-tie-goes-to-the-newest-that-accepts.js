var int a;
var int b;
function f() { a = 1; }
