let int while;
