write "start";
while (true) {
    n++;
}
