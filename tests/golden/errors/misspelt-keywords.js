let int n;
whlie (n < 3) { n++; }
let Int m;
int k = 2;
let bool b;
print n;
