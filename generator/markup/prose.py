"""An author's prose: Markdown with `$maths$` and `{{ name }}` placeholders.

Placeholders are filled after the Markdown is parsed, so a value can never become markup. They
hold a name and nothing else, so no part of a template is ever evaluated.
"""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from functools import cache, lru_cache
from typing import TYPE_CHECKING, Literal, Protocol

from generator.errors import InputError, suggest
from generator.markup import maths
from generator.markup.blocks import Block, Items, Paragraph, Table, Working
from generator.markup.inline import Inline, Line, Maths, Text

if TYPE_CHECKING:
    from markdown_it import MarkdownIt
    from markdown_it.token import Token

MAX_LENGTH = 20_000
_PLACEHOLDER = re.compile(r"\{\{\s*([A-Za-z][A-Za-z0-9_]*)\s*\}\}")
_IN_MATHS = re.compile(r"\{\{\s+([A-Za-z][A-Za-z0-9_]*)\s+\}\}")


class Filler(Protocol):
    def inline(self, name: str) -> Inline: ...
    def latex(self, name: str) -> str: ...


def placeholders(text: str) -> list[str]:
    return _PLACEHOLDER.findall(text)


def rename(text: str, new_name: Callable[[str], str]) -> str:
    return _IN_MATHS.sub(lambda m: f"{{{{ {new_name(m[1])} }}}}", _spaced(text))


def _spaced(text: str) -> str:
    """`{{D}}` as `{{ D }}`, except in maths, where `x^{{n}}` is LaTeX."""
    pieces = re.split(r"(\$[^$]*\$)", text)
    pieces[::2] = [_PLACEHOLDER.sub(r"{{ \1 }}", piece) for piece in pieces[::2]]
    return "".join(pieces)


class _Checker:
    def __init__(self, known: Collection[str]) -> None:
        self._known = known

    def inline(self, name: str) -> Inline:
        return Text(self.latex(name))

    def latex(self, name: str) -> str:
        if name not in self._known:
            mend = suggest(name, self._known, "Use a quantity, or site, person or company.")
            raise InputError(f"nothing is called '{name}'", mend)
        return "x"


def checked(text: str, known: Collection[str] = ()) -> str:
    if len(text) > MAX_LENGTH:
        raise InputError(f"the text is longer than {MAX_LENGTH} characters", "Shorten it.")
    for inline in _inlines(blocks(text, _Checker(known))):
        if isinstance(inline, Maths):
            maths.checked(inline.latex)
        elif inline.style != "code" and re.search(r"\{\{|\{%", inline.text):
            raise InputError(
                f"a placeholder in '{inline.text.strip()[:60]}' holds more than a name",
                "Write {{ name }}. Anything to be worked out belongs in a law.",
            )
    return text


def checked_phrase(text: str, known: Collection[str] = ()) -> str:
    """Text that is set within a line."""
    text = " ".join(text.split())
    checked(f"x {text}", known)
    return text


def _inlines(found: Sequence[Block]) -> Iterator[Inline]:
    for block in found:
        match block:
            case Paragraph(line):
                yield from line
            case Working(pieces):
                yield from map(Maths, pieces)
            case Items(lines):
                yield from (inline for line in lines for inline in line)
            case Table(rows):
                yield from (inline for row in rows for line in row for inline in line)


def phrase(text: str, filler: Filler | None = None) -> Line:
    return _fill(_parse_phrase(text), filler) if "{{" in text else _parse_phrase(text)


def blocks(text: str, filler: Filler | None = None) -> list[Block]:
    filled: list[Block] = []
    for block in _parse(text):
        match block:
            case Paragraph(line):
                filled.append(Paragraph(_fill(line, filler)))
            case Working(pieces):
                filled.append(Working(tuple(_fill_maths(piece, filler) for piece in pieces)))
            case Items(lines, numbered):
                filled.append(Items(tuple(_fill(line, filler) for line in lines), numbered))
            case Table(rows):
                cells = tuple(tuple(_fill(line, filler) for line in row) for row in rows)
                filled.append(Table(cells, ruled=True))
    return filled


def _fill_maths(latex: str, filler: Filler | None) -> str:
    return _IN_MATHS.sub(lambda m: f"{{{filler.latex(m[1])}}}", latex) if filler else latex


def _fill(line: Line, filler: Filler | None) -> Line:
    filled: list[Inline] = []
    for inline in line:
        if isinstance(inline, Maths):
            filled.append(Maths(_fill_maths(inline.latex, filler)))
        elif filler is None or "{{" not in inline.text:
            filled.append(inline)
        else:
            filled += _fill_text(inline, filler)
    return tuple(filled)


def _fill_text(text: Text, filler: Filler) -> list[Inline]:
    """One run of text, broken only where a placeholder stands for a symbol."""
    run, *rest = _pieces(text.text)
    filled: list[Inline] = []
    for name, after in zip(rest[::2], rest[1::2], strict=True):
        if isinstance(value := filler.inline(name), Text):
            run += value.text + after
        else:
            filled += (Text(run, text.style), value)
            run = after
    return [*filled, Text(run, text.style)]


@lru_cache(maxsize=4096)
def _pieces(text: str) -> tuple[str, ...]:
    return tuple(_PLACEHOLDER.split(text))


@cache
def _markdown() -> "MarkdownIt":
    from markdown_it import MarkdownIt
    from mdit_py_plugins.dollarmath import dollarmath_plugin

    parser = MarkdownIt("zero", {"typographer": True})
    parser.enable(["emphasis", "backticks", "escape", "newline", "list", "table", "smartquotes"])
    return parser.use(dollarmath_plugin, allow_space=False, allow_digits=False, double_inline=True)


@lru_cache(maxsize=4096)
def _parse_phrase(text: str) -> Line:
    return tuple(inline for token in _markdown().parseInline(text) for inline in _line(token))


@lru_cache(maxsize=1024)
def _parse(text: str) -> tuple[Block, ...]:
    found: list[Block] = []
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
            line.append(Text("*", styles[-1]))  # 2*a*b is a product; emphasis is written _so_
        elif child.nesting == 1:
            styles.append("strong" if child.tag == "strong" else "emphasis")
        elif child.nesting == -1:
            styles.pop()
        elif child.type == "code_inline":
            line.append(Text(child.content, "code"))
        elif text := " " if child.type.endswith("break") else child.content:
            line.append(Text(text, styles[-1]))
    return tuple(line)
