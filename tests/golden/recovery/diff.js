function greet() {
    write(“hi”)
}
let count = 1;
write count + ;
greet();
