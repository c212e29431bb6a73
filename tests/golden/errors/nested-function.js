function void f(void) {
  function void g(void) { }
}
