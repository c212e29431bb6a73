read a;
read b;
