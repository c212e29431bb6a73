write -32768;
