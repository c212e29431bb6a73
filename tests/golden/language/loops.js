let int i;
while (true) { if (i == 3) break; write i++; }
do { write "x"; } while (false);
for (; i < 5;) { i++; } write i;
