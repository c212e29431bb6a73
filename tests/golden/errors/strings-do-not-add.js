write "a" + "b";
