"""Beyond one design: simulate it, vary its inputs, or search for a better one."""
