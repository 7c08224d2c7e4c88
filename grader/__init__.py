"""Marks typed answers: a pure function of an issued variant and the raw text.

`reading` turns text into numbers, units and formulas, and never looks at the key's value. `kinds`
has one marker for each kind of part. `follow_through` and `diagnosis` rework the variant's plan.
"""
