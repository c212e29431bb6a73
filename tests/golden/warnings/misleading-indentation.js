if (a > 5)
    write "x";
    write "y";
if (a > 5) write "x";
else
    write "y";
    write "z";
// These promise nothing.
if (a > 5)
write "x";
write "y";
if (a > 5) write "x";
  write "y";
