let int side = 7;
write side * side + 1;
