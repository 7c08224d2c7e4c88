"""The stored JSON, as structs that import nothing from the rest of the program.

A field's name, its place in the order and its default are all part of the format. A decimal is
stored as its text, and a time as ISO 8601. Formulas and fractions are text too.
"""
