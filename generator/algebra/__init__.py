"""The algebra, and the only code that imports SymPy. It runs in a process of its own."""
