bool p; num n && n = 1; p = n
