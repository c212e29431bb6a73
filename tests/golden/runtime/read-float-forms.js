let float f;
while (true) {
    read f;
    write f;
    write " ";
}
