let float n = 0.0 / 0.0;
if (n < 1.0) write "a";
if (!(n >= 1.0)) write "b";
if (n != n) write "c";
while (n <= n) { write "d"; break; }
