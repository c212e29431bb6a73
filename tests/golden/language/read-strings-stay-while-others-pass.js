let string first, passing;
function string keep(string held) {
    for (i = 0; i < 2500; i++) { read passing; }
    return held;
}
function string next(void) {
    let string line;
    read line;
    return line;
}
read first;
write keep(next());
write first;
write passing;
