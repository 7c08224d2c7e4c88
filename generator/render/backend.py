"""What a back end must do: one method for each kind of block and inline."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import assert_never

from generator.markup.blocks import (
    AnswerBox,
    Block,
    Group,
    Heading,
    Items,
    Options,
    Paragraph,
    Picture,
    Prompt,
    Space,
    Table,
    Working,
)
from generator.markup.inline import Line, Maths, Text
from generator.model.fields import LETTERS


class Backend(ABC):
    separator = "\n"

    def line(self, line: Line) -> str:
        return "".join(
            self.maths(inline.latex) if isinstance(inline, Maths) else self.text(inline)
            for inline in line
            if isinstance(inline, Maths) or inline.text
        )

    def blocks(self, blocks: Iterable[Block]) -> str:
        return self.separator.join(filter(None, map(self.block, blocks)))

    def block(self, block: Block) -> str:
        match block:
            case Paragraph():
                return self.paragraph(self.line(block.line), block.leads)
            case Working():
                return self.working(block.pieces)
            case Group():
                return self.group(self.blocks(block.blocks))
            case Heading():
                return self.heading(self.escape(block.text))
            case Items():
                return self.items([self.line(line) for line in block.lines], block.numbered)
            case Table():
                return self.table([[self.line(cell) for cell in row] for row in block.rows], block)
            case Prompt():
                return self.prompt(block.label, self.line(block.line), block.marks)
            case AnswerBox():
                return self.answer_box(self.line(block.before), self.line(block.after), block.wide)
            case Options():
                labels = LETTERS if block.lettered else [""] * len(block.lines)
                pairs = zip(labels, map(self.line, block.lines), strict=False)
                return self.options(list(pairs), block.in_a_row)
            case Space():
                return self.space(block.millimetres) if block.millimetres else ""
            case Picture():
                return self.figure(self.picture(block), self.line(block.caption))
            case _:
                assert_never(block)

    @abstractmethod
    def escape(self, text: str) -> str:
        """The text, such that it can only ever be read as text."""

    @abstractmethod
    def text(self, text: Text) -> str: ...
    @abstractmethod
    def maths(self, latex: str) -> str: ...
    @abstractmethod
    def paragraph(self, line: str, leads: bool) -> str: ...
    @abstractmethod
    def heading(self, text: str) -> str: ...
    @abstractmethod
    def working(self, pieces: tuple[str, ...]) -> str: ...
    @abstractmethod
    def items(self, lines: list[str], numbered: bool) -> str: ...
    @abstractmethod
    def table(self, rows: list[list[str]], table: Table) -> str: ...
    @abstractmethod
    def prompt(self, label: str, line: str, marks: str) -> str: ...
    @abstractmethod
    def answer_box(self, before: str, after: str, wide: bool) -> str: ...
    @abstractmethod
    def options(self, options: list[tuple[str, str]], in_a_row: bool) -> str: ...
    @abstractmethod
    def space(self, millimetres: int) -> str: ...
    @abstractmethod
    def picture(self, picture: Picture) -> str:
        """The drawing alone, with its alt text."""

    @abstractmethod
    def figure(self, picture: str, caption: str) -> str: ...
    @abstractmethod
    def group(self, body: str) -> str: ...
