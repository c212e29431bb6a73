Algoritmo doble
    Definir n Como Entero
    leer(n);
    n <- n * 2
    Si n > 5 Entonces
        Escribir n;
    FinSi
    mientras (n > 0) { n--; }
FinAlgoritmo
