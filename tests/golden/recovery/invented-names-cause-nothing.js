let string ;
title = "x";
function int (int n) { return n; }
write twice(2);
