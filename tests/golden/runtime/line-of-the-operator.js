let int zero;
write 1 +
    2
    % zero; // año
