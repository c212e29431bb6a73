let n = 6
write n;
