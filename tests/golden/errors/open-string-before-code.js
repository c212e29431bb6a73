function void greet(string name, int times) { write name; }
write "a; write 1;
greet("Ana, 3);
write("Hello, Ana);
if (name == "Ana) write(1);
