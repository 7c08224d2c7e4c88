"""A variant as a page shows it. Only what is made here reaches a template, so no key can."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from markupsafe import Markup

from generator import decimals
from generator.markup import prose
from generator.markup.blocks import Block
from generator.markup.inline import Line, Maths
from generator.model.variant import (
    LETTERS,
    ChoicePart,
    FormulaPart,
    NumberPart,
    Part,
    TablePart,
    Variant,
    YesNoPart,
)
from generator.notation import Notation, marks_text
from generator.render.html import Html
from generator.wording import question
from generator.wording.solution import solution
from problemsmith.practice.attempts import at_part, best, is_solved
from problemsmith.practice.reading import typable
from problemsmith.records.attempts import Attempts

_HTML = Html()


def html(blocks: Iterable[Block]) -> Markup:
    return Markup(_HTML.blocks(blocks))


def _line(line: Line) -> Markup:
    return Markup(_HTML.line(line))


def maths(latex: str) -> Markup:
    return _line((Maths(latex),))


def prose_html(text: str) -> Markup:
    return html(prose.blocks(text))


def statement_html(variant: Variant) -> Markup:
    return html(question.question(variant, boxes=False))


def question_html(variant: Variant) -> Markup:
    """As a paper prints it."""
    return html(question.question(variant))


def solution_html(variant: Variant) -> Markup:
    return html(solution(variant))


@dataclass(frozen=True)
class Control:
    """Where a part's answer goes."""

    kind: str
    symbol: Markup = field(default_factory=Markup)
    unit: str = ""
    options: tuple[tuple[str, str, Markup], ...] = ()
    """Each one's value, letter and text."""
    cells: tuple[Markup, ...] = ()
    advice: str = ""
    long: bool = False
    """Whether each option needs a line to itself."""


def control(part: Part, n: Notation) -> Control:
    if isinstance(part, YesNoPart):
        return Control("radio", options=(("yes", "", Markup("Yes")), ("no", "", Markup("No"))))
    if isinstance(part, FormulaPart):
        return Control("formula", maths(f"{n.symbol(part.of)} ="), advice=typable(part, n))
    if isinstance(part, TablePart):
        over = maths(f"{n.symbol(part.over.name)} =")
        places = (f"{decimals.as_text(at)}{part.over.unit.suffix}" for at in part.over.values)
        cells = tuple(over + " " + place for place in places)
        return Control("table", maths(n.symbol(part.of)), part.unit.shown, cells=cells)
    if isinstance(part, NumberPart) and not part.options:
        unit = "" if part.marking.unit_penalty is not None else part.unit.shown
        return Control("number", maths(f"{n.symbol(part.name)} ="), unit)
    lines = zip(LETTERS, question.option_lines(part, n), strict=False)
    kind = "checkbox" if isinstance(part, ChoicePart) and part.multiple else "radio"
    options = tuple((each, each, _line(line)) for each, line in lines)
    return Control(kind, options=options, long=isinstance(part, ChoicePart))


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
    is_open: bool = False
    left: int | None = None
    ruling: str = ""
    note: str = ""
    note_is_fault: bool = False
    hints: list[Markup] = field(default_factory=list)
    hints_left: int = 0


def part_views(variant: Variant, attempts: Attempts) -> list[PartView]:
    notation, views = Notation(variant), []
    for index, part in enumerate(variant.parts):
        own, counted = at_part(attempts, part.name), best(attempts, part.name)
        views.append(
            PartView(
                index,
                f"({question.letter(index)})" if len(variant.parts) > 1 else "",
                _line(question.prompt_line(part, notation)),
                marks_text(part.marks),
                control(part, notation),
                own,
                is_solved(attempts, part.name),
                counted.result.marks if counted else None,
                _split(part, own[-1].text) if own else [],
            )
        )
    return views


def joined(part: Part, values: list[str]) -> str:
    """A form's boxes as the one text that the grader reads."""
    return "; ".join(each.strip() for each in values) if _has_several(part) else "".join(values[:1])


def _split(part: Part, text: str) -> list[str]:
    return [each.strip() for each in text.split(";")] if _has_several(part) else [text]


def _has_several(part: Part) -> bool:
    return isinstance(part, TablePart | ChoicePart)
