function int f(void) {
  return;
}
