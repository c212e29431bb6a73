let int least = -32767 - 1;
write least % -1;
write least / -1;
