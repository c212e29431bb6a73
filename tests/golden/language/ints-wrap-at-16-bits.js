write 32767 + 1; write " ";
write -32767 - 2; write " ";
write 200 * 200; write " ";
write -(-32767 - 1); write " ";
write (-32767 - 1) / -1; write " ";
write (-32767 - 1) % -1; write " ";
write (32767 + 1) / 2; write " ";
