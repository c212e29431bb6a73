write 1.0 / 0.0; write " ";
write -1.0 / 0.0; write " ";
write 0.0 / 0.0; write " ";
write 0.0000001; write " ";
write 0.000001; write " ";
write 340282346638528859811704183484516925440.0; write " ";
write 100000000000000000000.0; write " ";
