write 0.1 + 0.2; write " ";
write 16777216.0 + 1.0; write " ";
write 1.0 / 3.0; write " ";
write 2.50; write " ";
write 2.0; write " ";
write -0.0; write " ";
write 5.5 % 2.0; write " ";
write -5.5 % 2.0; write " ";
write 007.10; write " ";
