"""Figures drawn from a variant's numbers.

`reading` checks what an author wrote. A `Sheet` holds as much of a variant as a figure may show,
a kind draws it on a `Canvas`, and the result is a `Scene`, which `generator.render` writes out.
"""
