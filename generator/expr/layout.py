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
    latex = ""
    for part in layout if isinstance(layout, tuple) else (layout,):
        if isinstance(part, str):
            latex += part
        elif isinstance(part, Slot):
            latex += number(part)
        elif isinstance(part, MaybeBracketed):
            inside = filled(part.inside, number)
            latex += rf"\left({inside}\right)" if part.needs_brackets(inside) else inside
        else:
            latex += filled(part, number)
    return latex
