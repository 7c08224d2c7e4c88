"""Turns a template into a document: template -> plan -> variant -> blocks -> text.

`loader` reads YAML into the frozen objects of `model`. `algebra` runs SymPy in a process of its own
and yields a plan, which `plan` caches and evaluates. `draw` makes fair variants from it, `wording`
and `figures` turn those into blocks, and `render` writes each format. `kinds` holds what differs
between the kinds of part. `language`, `units`, `expr` and `markup` serve all of these.
"""
