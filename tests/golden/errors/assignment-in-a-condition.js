if (n = 1) write n;
