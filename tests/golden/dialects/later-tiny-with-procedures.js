var int n;
proc show(int x) { var int y && write x }
&&
n = 1; call show(n)
