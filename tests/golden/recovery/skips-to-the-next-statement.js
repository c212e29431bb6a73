while ) = = , , ( : {
    write true;
}
let int n = "a";
