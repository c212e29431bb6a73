if (true) if (true) write 1;
