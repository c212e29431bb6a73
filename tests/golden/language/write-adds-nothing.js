write "Hola"; write('Adiós'); write 7;
