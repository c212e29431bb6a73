let a int;
let b int;
let string c;
function f void(int k) { echo k; }
let d = 2.5;
prompt a;
echo a
