"""Plans: the steps that solve a problem, as data. Evaluating one needs no SymPy."""
