let int z;
let int unused = 5 % z;
