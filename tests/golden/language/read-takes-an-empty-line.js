let string s = "old"; read s; write s; read s; write s;
