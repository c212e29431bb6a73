write "a\qb";
