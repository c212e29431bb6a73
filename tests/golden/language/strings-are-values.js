let string a = "one"; let string b = a; a = "two";
function string f(string s) { s = "three"; return s; }
write f(b); write a; write b;
