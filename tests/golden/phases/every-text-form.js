let string s = 'a"ñ\n';
function void _f_(float x, boolean b) { let int n; if (b) n++; else write -x; }
_f_(1.50, true);
