switch (1) {
    case 1: write "first"; break;
    case +1: write "second";
}
