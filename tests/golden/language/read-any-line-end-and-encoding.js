let string s;
read n;
write n;
for (i = 0; i < 4; i++) {
    read s;
    write "[";
    write s;
    write "]";
}
