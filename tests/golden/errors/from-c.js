#include <stdio.h>
#define N 10
function void twice(int *n) { n = 2; }
let int x = (int) 2.5;
scanf("%d", &x);
printf("%d", x);
cout << x;
switch (x) {
    case 'a': write 1;
    case > 5: write 2;
    case 1, 2: write 3;
}
