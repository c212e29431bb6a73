function int f() { var int a; }
