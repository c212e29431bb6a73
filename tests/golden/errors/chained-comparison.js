if (1 < n < 5) write n;
