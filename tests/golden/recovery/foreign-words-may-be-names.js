let int real = 1, fin = 2;
function void leer(int si) { write si; }
write real real;
leer(fin;
