"""The pieces of a line of text. `Text` is never markup."""

from typing import Literal, TypeAlias

from generator.frozen import Frozen


class Text(Frozen, frozen=True):
    text: str
    style: Literal["", "emphasis", "strong", "code"] = ""


class Maths(Frozen, frozen=True):
    latex: str


Inline: TypeAlias = Text | Maths
Line: TypeAlias = tuple[Inline, ...]
