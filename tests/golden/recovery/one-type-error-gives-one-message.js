let string s = "a";
let float f = (s + 1) * 2 - s;
if (missing(s) && s + 1 > 2) write s;
