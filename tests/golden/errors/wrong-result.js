function int f(void) {
  return "x";
}
