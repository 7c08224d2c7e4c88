"""Turns a variant's figures into blocks of its document."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from generator.errors import TemplateError
from generator.figures.kinds import KINDS
from generator.figures.sheet import Sheet
from generator.language.locale import ENGLISH, Locale
from generator.markup.blocks import Picture
from generator.markup.inline import Line, Text
from generator.markup.scene import arranged
from generator.model.notation import VariantNotation
from generator.model.template import Figure
from generator.model.variant import Variant


class Sketched(NamedTuple):
    number: int
    """Its place among the template's figures."""
    picture: Picture
    scales: Mapping[str, float]


def pictures(variant: Variant, solved: bool, locale: Locale = ENGLISH) -> list[Picture]:
    """Those of the question, or those of the solution."""
    return [each.picture for each in sketched(variant, solved, locale)]


def sketched(variant: Variant, solved: bool, locale: Locale = ENGLISH) -> Iterator[Sketched]:
    for index, figure in enumerate(variant.template.figures):
        if figure.place in ("both", "solution" if solved else "question"):
            try:
                yield _sketch(index, figure, variant.notation(locale), solved)
            except TemplateError as error:
                cause = f"a figure of {variant.template.id} cannot be drawn: {error.cause}"
                raise TemplateError(f"figures:{index}", cause, error.mend) from None


def _sketch(index: int, figure: Figure, notation: VariantNotation, solved: bool) -> Sketched:
    kind = KINDS[figure.kind]
    sheet = Sheet(figure, kind.slots, kind.options, notation, solved)
    drawing = kind.draw(sheet)
    if sheet.to_be_read and not drawing.to_scale:
        mend = "Fill the slots that fix its shape with quantities that have values."
        raise TemplateError("figures", "it is to be read, but has no scale", mend)
    marked = "; ".join(filter(None, sheet.marked.values()))
    alt = drawing.description + (f" Marked on it: {marked}." if marked else "")
    caption: Line = ()
    for piece in (sheet.text("caption"), () if solved else sheet.unmarked()):
        caption += (*piece, Text(" " if _ends_sentence(piece) else ". ")) if piece else ()
    if not drawing.to_scale:
        caption += (Text("Not to scale."),)
    return Sketched(index, Picture(arranged(drawing.panels), alt, caption), drawing.scales)


def _ends_sentence(line: Line) -> bool:
    return isinstance(line[-1], Text) and line[-1].text.endswith((".", "?", "!"))
