function int forgiven() { return 1; return true; }
function int notForgiven() { return 1; print(2); return true; }
