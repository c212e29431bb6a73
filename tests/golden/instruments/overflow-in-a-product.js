write 181 * 181;
write 182 * -182;
