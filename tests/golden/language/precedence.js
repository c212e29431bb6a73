write 1 + 2 * 3; write " ";
write (1 + 2) * 3; write " ";
write 10 - 4 - 3; write " ";
write 100 / 10 / 5; write " ";
write 2 * 7 % 4; write " ";
write - - 3; write " ";
write 3+-+-5; write " ";
