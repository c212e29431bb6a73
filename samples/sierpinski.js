// Sierpinski's triangle: a cell is filled when its row and column have no binary digit 1 in common.
let int SIZE = 16;

function boolean shareABit(int a, int b) {
    let boolean shared = false;
    while (a > 0) {
        shared |= a % 2 == 1 && b % 2 == 1;
        a /= 2;
        b /= 2;
    }
    return shared;
}

for (let int row = SIZE - 1; row >= 0; row--) {
    let int margin = row;
    while (margin-- > 0) {
        write " ";
    }
    for (let int column = 0; column + row < SIZE; column++) {
        if (column > 0) write " ";
        if (!shareABit(row, column)) write "▲";
        else write " ";
    }
    write "\n";
}
