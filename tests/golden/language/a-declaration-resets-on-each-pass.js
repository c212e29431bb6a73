for (i = 0; i < 3; i++) { let int n; n += 5; write n; }
