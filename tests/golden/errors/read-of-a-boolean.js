let boolean b;
read b;
