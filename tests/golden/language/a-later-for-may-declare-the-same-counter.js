for (let int i = 0; i < 2; i++) { write i; }
for (let int i = 5; i < 7; i++) { write i; }
