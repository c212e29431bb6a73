let int declared;
if (declared) write 1;
if (undeclared) write 2;
if (declared + 1) write 3;
if (1) write 4;
if (2) write 5;
