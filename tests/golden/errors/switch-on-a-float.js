switch (1.0) { }
