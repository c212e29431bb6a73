write 3 - 2 - 1;
