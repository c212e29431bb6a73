// Each function that can reach its end gets one warning. Unreachable code gets one for each block.
function int thenReturns(int n) { if (n > 0) { return 1; } }
function int elseReturns(int n) { if (n > 0) { write n; } else { return 1; } }
function int bothReturn(int n) { if (n > 0) { return 1; } else { return 2; } }
function int doReturns(int n) { do { return 1; } while (n > 0); }
function int doEnds(int n) { do { n--; } while (n > 0); }
function int doNeverEnds(int n) { do { n--; } while (true); }
function int doBreaks(int n) { do { break; } while (true); }
function int twoDead(void) { return 1; write 2; write 3; }
while (true) { }
function void definedAfterTheLoop(void) { }
