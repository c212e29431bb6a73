let string label;

function void add(int amount) {
    total += amount;
}

label = "Total: ";
add(2);
write label;
write total;
