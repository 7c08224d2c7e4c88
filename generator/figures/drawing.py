"""Turns a variant's figures into blocks of its document."""

from collections.abc import Iterator

from generator.document.model import Line, Picture, Text
from generator.document.notation import Notation
from generator.draw.variant import Variant
from generator.errors import TemplateError
from generator.figures.kinds import KINDS
from generator.figures.scene import arranged
from generator.figures.sheet import Sheet
from generator.template.model import Figure


def pictures(variant: Variant, solved: bool) -> list[Picture]:
    """Those of the question, or those of the solution."""
    return [picture for _, picture in numbered(variant, solved)]


def numbered(variant: Variant, solved: bool) -> Iterator[tuple[int, Picture]]:
    """Each with its place among the template's figures."""
    for index, figure in enumerate(variant.template.figures):
        if figure.place in ("both", "solution" if solved else "question"):
            try:
                yield index, _picture(figure, Notation(variant), solved)
            except TemplateError as error:
                error.subject = f"figures:{index}"
                error.cause = f"a figure of {variant.template.id} cannot be drawn: {error.cause}"
                raise


def _picture(figure: Figure, notation: Notation, solved: bool) -> Picture:
    kind = KINDS[figure.kind]
    sheet = Sheet(figure, kind, notation, solved)
    drawing = kind.draw(sheet)
    if sheet.to_be_read and not drawing.to_scale:
        mend = "Fill the slots that fix its shape with quantities that have values."
        raise TemplateError("figures", "it is to be read, but has no scale", mend)
    marked = "; ".join(filter(None, sheet.marked.values()))
    alt = drawing.description + (f" Marked on it: {marked}." if marked else "")
    caption: Line = ()
    for piece in (sheet.text("caption"), sheet.unmarked()):
        caption += (*piece, Text(" " if _ends_sentence(piece) else ". ")) if piece else ()
    if not drawing.to_scale:
        caption += (Text("Not to scale."),)
    return Picture(arranged(drawing.panels), alt, caption)


def _ends_sentence(line: Line) -> bool:
    return isinstance(line[-1], Text) and line[-1].text.endswith((".", "?", "!"))
