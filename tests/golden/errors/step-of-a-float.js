let float f;
f++;
