let x int = 1;
echo x;
int y = 2;
