write "abc;
write 1;
