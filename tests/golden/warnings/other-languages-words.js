let int a = null;
if (a == None) write "none";
// This one is given a value, so it is meant as a variable.
nulo = 4;
write nulo;
