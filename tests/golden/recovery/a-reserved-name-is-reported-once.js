let int case = 1;
case = case + 1;
write case;
