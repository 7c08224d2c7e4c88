"""Units: a table kept as data, a grammar for writing them, and exact conversion."""
