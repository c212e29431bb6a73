a = 1;
let int a;
