write "ab";
