let int g = 1;
function int bump(void) { g = g * 10; return g; }
write g + bump() + g; write " ";
g += bump(); write g;
