let float f;
read f;
