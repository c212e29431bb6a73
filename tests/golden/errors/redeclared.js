let int a;
let string a;
