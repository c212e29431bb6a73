if (true) { let int a; }
let int a;
