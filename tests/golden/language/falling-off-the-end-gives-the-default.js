function int f(void) { }
function string g(void) { if (false) return "x"; }
write f(); write g(); f();
