function void dive(int depth) {
    dive(depth + 1);
}
dive(0);
