read n;
let string s;
read s;
write n * 2;
write s;
