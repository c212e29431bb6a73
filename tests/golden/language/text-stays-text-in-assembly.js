write "; x\n.end\n"; write "/* // */";
