function write void (r float) { echo r; }
write(1.5);
