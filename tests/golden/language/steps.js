let int j = 5;
write j++; write " ";
write j; write " ";
write ++j; write " ";
write j + j++ + j; write " ";
write j--; write " ";
write --j; write " ";
j++; --j; j = j++; write j;
