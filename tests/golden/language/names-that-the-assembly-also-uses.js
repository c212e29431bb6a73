function int main(int ret) { return ret; }
function int L1(int end) { return main(end); }
let int global = 1; let int local = 2; let int call = L1(global + local); write call;
