write 1;
