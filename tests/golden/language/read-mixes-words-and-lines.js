let int a; let float f; let string s; let string t;
read a; read(f); read s; read z; read t;
write a; write " ";
write f; write " ";
write s; write " ";
write z; write " ";
write t; write " ";
