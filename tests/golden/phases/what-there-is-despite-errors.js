let int a;
let float = 1 @;
let string s;
