let int i; let float f; let boolean b; let string s;
write i; write f; write s; if (!b) write "no";
