write "a\tb\n\"c\" \\ 'd'"; write 'e\'f"';
