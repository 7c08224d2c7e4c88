"""Parses the subset of Markdown that an author may write."""

from functools import cache
from typing import TYPE_CHECKING, Literal, TypeAlias

from generator.markup.blocks import Items, Paragraph, Table, Working
from generator.markup.inline import Inline, Line, Maths, Text

if TYPE_CHECKING:
    from markdown_it import MarkdownIt
    from markdown_it.token import Token

ProseBlock: TypeAlias = Paragraph | Working | Items | Table


@cache
def _markdown() -> "MarkdownIt":
    from markdown_it import MarkdownIt
    from mdit_py_plugins.dollarmath import dollarmath_plugin

    parser = MarkdownIt("zero", {"typographer": True})
    parser.enable(["emphasis", "backticks", "escape", "newline", "list", "table", "smartquotes"])
    return parser.use(dollarmath_plugin, allow_space=False, allow_digits=False, double_inline=True)


def phrase(text: str) -> Line:
    return tuple(inline for token in _markdown().parseInline(text) for inline in _line(token))


def blocks(text: str) -> tuple[ProseBlock, ...]:
    found: list[ProseBlock] = []
    lines: list[Line] = []
    rows: list[tuple[Line, ...]] = []
    for token in _markdown().parse(text):
        if token.type == "inline":
            lines.append(_line(token))
        elif token.type.startswith("math_block") and token.level == 0:
            found.append(Working((token.content.strip(),)))
        elif token.type.startswith("math_block"):
            lines.append((Maths(token.content.strip()),))
        elif token.type == "tr_close":
            rows.append(tuple(lines))
            lines = []
        elif token.nesting == -1 and token.level == 0:
            if token.type == "paragraph_close":
                found.append(Paragraph(lines[0]))
            else:
                found.append(Table(tuple(rows)) if rows else Items(tuple(lines), token.tag == "ol"))
            lines, rows = [], []
    return tuple(found)


def _line(token: "Token") -> Line:
    line: list[Inline] = []
    styles: list[Literal["", "emphasis", "strong"]] = [""]
    for child in token.children or ():
        if child.type.startswith("math_inline"):
            line.append(Maths(child.content.strip()))
        elif child.markup == "*" and child.nesting:
            line.append(Text("*", styles[-1]))  # 2*a*b is a product. Emphasis is written _so_.
        elif child.nesting == 1:
            styles.append("strong" if child.tag == "strong" else "emphasis")
        elif child.nesting == -1:
            styles.pop()
        elif child.type == "code_inline":
            line.append(Text(child.content, "code"))
        elif child.type.endswith("break"):
            line.append(Text(" ", styles[-1]))
        elif child.content:
            line.append(Text(child.content, styles[-1]))
    return tuple(line)
