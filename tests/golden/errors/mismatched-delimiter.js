write (1 + 2};
write 3;
}
