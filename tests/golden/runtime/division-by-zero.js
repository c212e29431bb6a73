write "before";
function int f(int n) {
  return 1 / n;
}
write f(0);
