// The smallest conversation.
let string name;

write "What is your name? ";
read name;
write "Hello, ";
write name;
write "!\n";
