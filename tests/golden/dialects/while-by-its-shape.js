# no extension says so
x <- 1; b <- x < 2; b <- 3; y = 2; IF b x <- 1
