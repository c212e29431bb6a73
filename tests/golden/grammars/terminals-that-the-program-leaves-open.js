write 1 + 2;
