let int a;
let int b;
let c string;
c = 1;
