let int n = 1
write "\ñ";
