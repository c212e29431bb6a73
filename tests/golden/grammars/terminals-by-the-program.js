write "hi";
