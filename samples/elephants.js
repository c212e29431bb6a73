// A counting song, in Spanish, to show that text is Unicode.
function string elephants(int count) {
    if (count == 1) return " elefante se balanceaba";
    return " elefantes se balanceaban";
}

function void verse(int count) {
    write count;
    write elephants(count);
    write "\nsobre la tela de una araña;\n";
    if (count == 1) {
        write "como veía que resistía\nfue";
    } else {
        write "como veían que resistía\nfueron";
    }
    write " a llamar a otro elefante.\n\n";
}

let int versesLeft = 3, count;
do {
    verse(++count);
} while (--versesLeft > 0);
write "¡Fin!\n";
