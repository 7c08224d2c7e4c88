"""Figures drawn from a variant's numbers.

`reading` checks what an author wrote. `FigureData` holds as much of a variant as a figure may
show, a `FigureKind` draws it on a `Canvas`, and `generator.render` writes out the finished `Scene`.
"""
