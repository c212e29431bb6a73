let int f;
f();
