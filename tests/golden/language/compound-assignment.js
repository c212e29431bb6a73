let int n = 7; n += 3; n -= 1; n *= 4; n /= 5; n %= 4; write n;
let float f = 1.0; f /= 4.0; write f;
