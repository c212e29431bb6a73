let float f = 1;
