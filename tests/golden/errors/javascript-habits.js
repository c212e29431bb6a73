const limit = 10;
var name = "Ada";
console.log(name);
if (limit === 10) write "a" + name;
write name[0];
write name.length;
write limit > 5 ? 1 : 0;
write 2 ** 8;
write `hi`;
while (limit > 0) { continue; }
let string s = null;
alert("x");
