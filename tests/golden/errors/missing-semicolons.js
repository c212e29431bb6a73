let int a = 1
let int b = 2
if (a < b) { write a }
write b