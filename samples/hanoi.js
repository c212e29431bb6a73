// The towers of Hanoi: to move a tower, move all but its base out of the way first.
let int moves;

function void move(int discs, string from, string to, string spare) {
    if (discs == 0) return;
    move(discs - 1, from, spare, to);
    write ++moves;
    write ". disc ";
    write discs;
    write ": ";
    write from;
    write " -> ";
    write to;
    write "\n";
    move(discs - 1, spare, to, from);
}

let int discs;
write "How many discs? ";
read discs;
write "\n";
move(discs, "left", "right", "middle");
