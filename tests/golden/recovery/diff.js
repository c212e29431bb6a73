function greet() {
    console.log(“hi”)
}
let count = 1;
write count + ;
