write 7 / 2; write " ";
write -7 / 2; write " ";
write 7 / -2; write " ";
write -7 % 3; write " ";
write 7 % -3; write " ";
write -7 % 4; write " ";
write -7 / 4; write " ";
