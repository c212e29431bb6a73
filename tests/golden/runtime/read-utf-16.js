read n;
