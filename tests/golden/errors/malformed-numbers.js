write 1e3;
write 0x1F;
let int 2nd;
write .5;
