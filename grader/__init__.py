"""Marks typed answers: a pure function of an issued variant and the raw text.

`parse` turns text into numbers, units and formulas, and never looks at the key's value. `compare`
sets those against a key. `follow_through` and `diagnosis` rework the variant's plan for an answer
that misses it. `kinds` has one marker for each kind of part, and `marking` runs them in turn.
"""
