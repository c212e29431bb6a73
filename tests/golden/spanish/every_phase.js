let int n = 40000;
let string s = "hola
function int f(int a) { write a; }
write f(1, 2);
if (n) write 1;
let boolean b = 1;
console.log(n);
write n