let boolean b = true == true;
