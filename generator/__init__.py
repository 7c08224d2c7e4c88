"""Turns a template into a document: template -> plan -> variant -> document -> text.

`template` loads YAML into frozen objects. `algebra` runs SymPy in a process of its own and
yields a plan, which `plan` caches and evaluates. `draw` makes fair variants from it, `document`
words them and `render` writes each format. `expr` and `units` serve all of these.
"""
