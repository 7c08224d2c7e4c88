"""LaTeX with slots for numbers, so that a formula is laid out once for all of its variants."""

from collections.abc import Callable
from typing import TypeAlias

from generator.frozen import Frozen
from generator.units.unit import Unit


class Slot(Frozen, frozen=True):
    """The place of a quantity's value, as a number of `unit`."""

    name: str
    unit: Unit


class MaybeBracketed(Frozen, frozen=True):
    """Something whose need of brackets depends on its numbers, as a negative factor's does."""

    inside: "Layout"
    needs_brackets: Callable[[str], bool]


Layout: TypeAlias = str | Slot | MaybeBracketed | tuple["Layout", ...]
"""One that holds no slot is always a plain string."""


def row(*parts: Layout) -> Layout:
    """The parts side by side, with neighbouring strings joined."""
    joined: list[Layout] = []
    for part in parts:
        for piece in part if isinstance(part, tuple) else (part,):
            if isinstance(piece, str) and joined and isinstance(joined[-1], str):
                joined[-1] += piece
            else:
                joined.append(piece)
    return joined[0] if len(joined) == 1 else tuple(joined)


def bracketed(inside: Layout) -> Layout:
    return row(r"\left(", inside, r"\right)")


def bracketed_if(needs_brackets: Callable[[str], bool], inside: Layout) -> Layout:
    if not isinstance(inside, str):
        return MaybeBracketed(inside, needs_brackets)
    return bracketed(inside) if needs_brackets(inside) else inside


def filled(layout: Layout, number: Callable[[Slot], str]) -> str:
    if isinstance(layout, tuple):
        return "".join([part if isinstance(part, str) else filled(part, number) for part in layout])
    if isinstance(layout, Slot):
        return number(layout)
    if isinstance(layout, str):
        return layout
    text = filled(layout.inside, number)
    return rf"\left({text}\right)" if layout.needs_brackets(text) else text
