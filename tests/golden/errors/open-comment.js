write 1;
/* never
closed
