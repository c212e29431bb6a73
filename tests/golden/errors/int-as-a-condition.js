if (1) write 1;
