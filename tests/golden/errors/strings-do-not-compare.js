let boolean b = "a" == "a";
