let float f = 12.;
