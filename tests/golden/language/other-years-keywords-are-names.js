let int var = 1; let boolean bool; let int number = 2;
function void print(int output) { write output; }
print(var + number);
