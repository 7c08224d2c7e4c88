"""Blocks that are worded once for a problem, with gaps for what differs between its variants."""

from collections.abc import Callable, Sequence
from typing import TypeAlias

from generator.markup.blocks import Block, Group
from generator.model.notation import VariantNotation

Gap: TypeAlias = Callable[[VariantNotation], Sequence[Block]]
Draft: TypeAlias = list[Block | Gap]


def filled(draft: Draft, notation: VariantNotation) -> list[Block]:
    blocks: list[Block] = []
    for item in draft:
        if callable(item):
            blocks += item(notation)
        else:
            blocks.append(item)
    return blocks


def kept_together(draft: Draft) -> Gap:
    """The draft as a group, which stays on one page."""
    return lambda notation: [Group(tuple(filled(draft, notation)))]
