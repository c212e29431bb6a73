write "\"&";
