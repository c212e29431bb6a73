let int a = (1);
