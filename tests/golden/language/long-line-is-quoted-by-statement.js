write 0 + 0; write 1 + 1; write 2 + 2; write 3 + 3; write 4 + 4; write 5 + 5; write 6 + 6; write 7 + 7; write 8 + 8;
