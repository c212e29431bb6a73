let string s;
read s;
