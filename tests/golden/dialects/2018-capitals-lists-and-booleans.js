var String s = "a", t;
var bool b = True && !False;
print(s, t, 1, b);
