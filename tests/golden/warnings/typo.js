let int total, side1;
totl = 5;
side2 = 1;
write total;
