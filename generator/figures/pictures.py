"""Turns a variant's figures into blocks of its document."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from generator.errors import TemplateError
from generator.figures.data import FigureData
from generator.figures.kind import Drawing
from generator.figures.kinds import FIGURE_KINDS
from generator.language.locale import ENGLISH, Locale
from generator.language.message import Listed, Message
from generator.markup.blocks import Picture
from generator.markup.inline import Line, Text
from generator.markup.scene import arranged
from generator.model.notation import VariantNotation
from generator.model.template import Figure
from generator.model.variant import Variant


class DrawnFigure(NamedTuple):
    number: int
    """Its place among the template's figures."""
    picture: Picture
    scales: Mapping[str, float]


def pictures(variant: Variant, solved: bool, locale: Locale = ENGLISH) -> list[Picture]:
    """Those of the question, or those of the solution."""
    return [each.picture for each in drawn_figures(variant, solved, locale)]


def drawn_figures(
    variant: Variant, solved: bool, locale: Locale = ENGLISH
) -> Iterator[DrawnFigure]:
    for index, figure in enumerate(variant.template.figures):
        if figure.place in ("both", "solution" if solved else "question"):
            try:
                yield _drawn(index, figure, variant.notation(locale), solved)
            except TemplateError as error:
                cause = f"a figure of {variant.template.id} cannot be drawn: {error.cause}"
                raise TemplateError(f"figures:{index}", cause, error.mend) from None


def _drawn(index: int, figure: Figure, notation: VariantNotation, solved: bool) -> DrawnFigure:
    kind = FIGURE_KINDS[figure.kind]
    data = FigureData(figure, kind.slots, kind.options, notation, solved)
    drawing = kind.draw(data)
    if data.to_be_read and not drawing.to_scale:
        mend = "Fill the slots that fix its shape with quantities that have values."
        raise TemplateError("figures", "it is to be read, but has no scale", mend)
    alt = _alt_text(drawing, data)  # The caption labels more slots, so it must come afterwards.
    picture = Picture(arranged(drawing.panels), alt, _caption(drawing, data))
    return DrawnFigure(index, picture, drawing.scales)


def _alt_text(drawing: Drawing, data: FigureData) -> str:
    sentences = list(drawing.description)
    if labels := tuple(filter(None, data.marked.values())):
        sentences.append(Message("alt-labels", labels=Listed(labels, "semicolons")))
    return data.locale.sentences(sentences)


def _caption(drawing: Drawing, data: FigureData) -> Line:
    caption: Line = ()
    for piece in filter(None, (data.text("caption"), () if data.solved else data.unmarked())):
        caption += (*piece, Text(" " if _ends_sentence(piece) else ". "))
    if not drawing.to_scale:
        caption += data.words(Message("figure-not-to-scale"))
    return caption


def _ends_sentence(line: Line) -> bool:
    return isinstance(line[-1], Text) and line[-1].text.endswith((".", "?", "!"))
