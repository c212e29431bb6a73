let int a = 99999;
let int b = 2
let string s = a;
write b;
