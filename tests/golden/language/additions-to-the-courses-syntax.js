let int a = 1, b, c = a + 2;
for (let int i = 0; i < 3; i++) {
if (i == b) write "z"; else if (i == a) { write "o"; } else write c;
}
