"""Words a variant's question and solution, as blocks that every format can render.

All that is the same for every variant of a problem is worded once, as a `Draft` with gaps. Wording
a variant then only fills the gaps with its numbers.
"""
