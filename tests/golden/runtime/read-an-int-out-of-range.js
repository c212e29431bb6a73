read a;
