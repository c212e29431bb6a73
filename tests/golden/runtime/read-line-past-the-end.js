let string s;
read s;
write s;
read s;
