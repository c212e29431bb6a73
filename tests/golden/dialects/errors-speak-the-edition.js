let number n = "a";
let int m;
function void f(number k) { alert(k); }
alert n;
write(n);
let x = 1;
