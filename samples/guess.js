// Think of a number, and binary search finds it in at most seven questions.
let int low = 1, high = 100, questions;

write "Think of a number from 1 to 100. Answer 1 for yes, 0 for no.\n";
while (low < high) {
    let int middle = (low + high) / 2, answer;
    write "Is it more than ";
    write middle;
    write "?\n";
    read answer;
    if (answer == 1) low = middle + 1;
    else high = middle;
    questions++;
}
write "It is ";
write low;
write ". That took ";
write questions;
write " questions.\n";
