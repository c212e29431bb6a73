for (let int i = 0; i < 2; i++) {
  for (let int i = 0; i < 2; i++) { }
}
