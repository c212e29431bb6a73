let float big = 117549436.0;
let float small = 00.000000100;
function void _1(void) { }
