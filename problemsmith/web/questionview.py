"""A variant as a page shows it. Only what is made here reaches a template, so no key can."""

import dataclasses
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, assert_never

from markupsafe import Markup

from generator.language.locale import Locale
from generator.markup import prose
from generator.markup.blocks import Block
from generator.markup.inline import Line, Maths
from generator.model.fields import Field, FormulaBox, Grid, Menu, NumberBox
from generator.model.notation import VariantNotation
from generator.model.parts import Part
from generator.model.variant import Variant
from generator.render.html import Html
from generator.wording import question
from generator.wording.fields import box_label, how_to_type
from generator.wording.question import marks_text
from generator.wording.solution import solution
from problemsmith.practice.attempts import at_part, best, is_solved
from problemsmith.records.attempts import Attempts
from problemsmith.web.workingview import StepView, step_views

_HTML = Html()


def html(blocks: Iterable[Block]) -> Markup:
    return Markup(_HTML.blocks(blocks))


def _line(line: Line) -> Markup:
    return Markup(_HTML.line(line))


def maths(latex: str) -> Markup:
    return _line((Maths(latex),))


def prose_html(text: str, locale: Locale) -> Markup:
    return html(prose.blocks(text, locale=locale))


def statement_html(variant: Variant, locale: Locale) -> Markup:
    return html(question.opening(variant, locale))


def question_html(variant: Variant, locale: Locale) -> Markup:
    """As a paper prints it."""
    return html(question.question(variant, locale))


def solution_html(variant: Variant, locale: Locale) -> Markup:
    return html(solution(variant, locale))


@dataclass(frozen=True)
class Control:
    """Where a part's answer goes."""

    field: Literal["number-box", "formula-box", "menu", "grid"]
    symbol: Markup = dataclasses.field(default_factory=Markup)
    unit: str = ""
    options: tuple[tuple[str, str, Markup], ...] = ()
    """Each one's value, letter and text."""
    multiple: bool = False
    """Whether several options may be ticked."""
    cells: tuple[Markup, ...] = ()
    advice: str = ""
    long: bool = False
    """Whether each option needs a line to itself."""

    @property
    def option_type(self) -> str:
        return "checkbox" if self.multiple else "radio"


def control(field: Field, notation: VariantNotation) -> Control:
    match field:
        case NumberBox():
            return Control("number-box", _line(box_label(field, notation)), field.printed_unit)
        case FormulaBox():
            advice = how_to_type(field, notation)
            return Control("formula-box", _line(box_label(field, notation)), advice=advice)
        case Menu():
            lines = zip(field.names, notation.option_lines(field), strict=True)
            options = tuple((name, name if field.lettered else "", _line(x)) for name, x in lines)
            return Control(
                "menu", options=options, multiple=field.multiple, long=not field.is_short
            )
        case Grid():
            over = maths(f"{notation.symbol(field.over.name)} =")
            places = (notation.amount(at, field.over.unit) for at in field.over.values)
            cells = tuple(over + " " + place for place in places)
            symbol = maths(notation.symbol(field.quantity))
            return Control("grid", symbol, field.unit.shown, cells=cells)
        case _:
            assert_never(field)


@dataclass
class PartView:
    index: int
    label: str
    prompt: Markup
    worth: str
    control: Control
    attempts: Attempts
    solved: bool
    marks: float | None
    """None until it has been answered."""
    values: list[str]
    """What its boxes hold."""
    steps: list[StepView]
    is_open: bool = False
    left: int | None = None
    ruling: str = ""
    note: str = ""
    note_is_fault: bool = False
    hints: list[Markup] = dataclasses.field(default_factory=list)
    hints_left: int = 0


def part_views(variant: Variant, attempts: Attempts, locale: Locale) -> list[PartView]:
    notation, views = variant.notation(locale), []
    for index, part in enumerate(variant.parts):
        own, counted = at_part(attempts, part.name), best(attempts, part.name)
        views.append(
            PartView(
                index,
                f"({question.letter(index)})" if len(variant.parts) > 1 else "",
                _line(question.prompt_line(part, notation)),
                marks_text(part.marks, locale),
                control(part.field, notation),
                own,
                is_solved(attempts, part.name),
                counted.result.marks if counted else None,
                _split(part, own[-1].text) if own else [],
                step_views(variant, part, own, notation),
            )
        )
    return views


def joined(part: Part, values: list[str]) -> str:
    """A form's boxes as the one text that the grader reads."""
    return "; ".join(each.strip() for each in values) if _has_several(part) else "".join(values[:1])


def _split(part: Part, text: str) -> list[str]:
    return [each.strip() for each in text.split(";")] if _has_several(part) else [text]


def _has_several(part: Part) -> bool:
    field = part.field
    return isinstance(field, Grid) or (isinstance(field, Menu) and not field.is_short)
