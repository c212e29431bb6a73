var int a;
output 1.5;
