write "año €";
