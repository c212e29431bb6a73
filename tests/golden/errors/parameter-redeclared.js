function void f(int a) {
  let int a;
}
