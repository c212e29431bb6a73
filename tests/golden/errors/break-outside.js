function void f(void) {
  break;
}
