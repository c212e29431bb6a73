let int año = 5 – 3;
write año × 2;
write “hola”;
let​ int n;
