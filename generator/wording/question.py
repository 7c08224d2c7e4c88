"""A variant's statement and parts."""

from collections.abc import Iterable
from string import ascii_lowercase
from typing import assert_never

from generator import decimals
from generator.errors import listing
from generator.figures.pictures import pictures
from generator.frozen import remembered
from generator.markup import prose
from generator.markup.blocks import (
    AnswerBox,
    Block,
    Group,
    Options,
    Paragraph,
    Prompt,
    Space,
    Table,
)
from generator.markup.inline import Line, Maths, Text
from generator.model.plan import leading_to
from generator.model.template import Constant, Template
from generator.model.variant import (
    ChoicePart,
    FormulaPart,
    NumberPart,
    Part,
    TablePart,
    Variant,
    YesNoPart,
)
from generator.notation import Notation, amount_text, marks_text

_SPACE_FOR_A_PART = 14
_SPACE_FOR_A_STEP = 10
_MOST_SPACE = 130
_TABLE_WIDTH = 7


def letter(index: int) -> str:
    """a, b, ..., z, aa, ab, ..."""
    return (letter(index // 26 - 1) if index >= 26 else "") + ascii_lowercase[index % 26]


def statement(variant: Variant, notation: Notation | None = None) -> list[Block]:
    """Its prose, and then its figures."""
    text = prose.blocks(variant.template.statement, notation or Notation(variant))
    return [*text, *pictures(variant, solved=False)]


def used_constants(template: Template) -> list[Constant]:
    """Those whose values a student needs. A problem that is all in letters needs none."""
    used = {name for law in template.laws for name in law.equation.names}
    return [each for each in template.constants if each.name in used and template.given]


def constants_line(templates: Iterable[Template]) -> Line:
    """A sentence that gives the constants which the laws use."""
    found: dict[tuple[str, str], str] = {}
    for template in templates:
        for constant in used_constants(template):
            quantity = template.quantities[constant.name]
            found[quantity.symbol, amount_text(constant.value, quantity.unit)] = quantity.meaning
    line: Line = ()
    for index, ((symbol, amount), meaning) in enumerate(found.items()):
        joint = "" if not index else " and " if index == len(found) - 1 else ", "
        line += (Text(f"{joint}the "), *prose.phrase(meaning), Text(" "), Maths(symbol))
        line += (Text(f" as {amount}"),)
    return (Text("Take "), *line, Text(".")) if line else ()


@remembered
def _own_constants(template: Template) -> Line:
    return constants_line([template])


def question(
    variant: Variant, space: float = 0, constants: bool = True, boxes: bool = True
) -> list[Block]:
    """`space` scales the working space, which is in step with the working that a part needs.

    Without `boxes` the parts are left to the solution that follows.
    """
    notation = Notation(variant)
    blocks = statement(variant, notation)
    if constants and (line := _own_constants(variant.template)):
        blocks.append(Paragraph(line))
    if boxes:  # a statement stays on the page of its first part
        blocks = [Paragraph(b.line, leads=True) if isinstance(b, Paragraph) else b for b in blocks]
    done: set[str] = set()
    for index, part in enumerate(variant.parts if boxes else ()):
        steps = _steps_for(part, variant) - done
        done |= steps
        room = min(_MOST_SPACE, round(space * (_SPACE_FOR_A_PART + _SPACE_FOR_A_STEP * len(steps))))
        blocks.append(Group((prompt(variant, index, notation), *answer_area(part, notation, room))))
    return blocks


def _steps_for(part: Part, variant: Variant) -> set[str]:
    if isinstance(part, FormulaPart):
        return {step.unknown for step in variant.plan.derivations[part.name].steps}
    steps = leading_to(rests_on(part), variant.plan.steps)
    return {f"{step.unknown} {law}" for step in steps for law in step.laws}


def rests_on(part: Part) -> tuple[str, ...]:
    """The quantities whose values a part's key needs."""
    if isinstance(part, YesNoPart):
        return part.test.names
    if isinstance(part, TablePart):
        return (part.of,)
    return (part.name,) if isinstance(part, NumberPart) else ()


def prompt(variant: Variant, index: int, notation: Notation | None = None) -> Prompt:
    part = variant.parts[index]
    label = f"({letter(index)})" if len(variant.parts) > 1 else ""
    return Prompt(label, prompt_line(part, notation or Notation(variant)), marks_text(part.marks))


def prompt_line(part: Part, notation: Notation) -> Line:
    notes = []
    if isinstance(part, NumberPart) and not part.options:
        if part.marking.sigfigs:
            notes.append(f"exactly {part.marking.sigfigs} significant figures")
        if part.marking.unit_penalty is not None:
            notes.append("the unit")
    if isinstance(part, TablePart) and (figures := part.cells[0].marking.sigfigs):
        notes.append(f"exactly {figures} significant figures")
    note = f" Give {listing(notes)}." if notes else ""
    if isinstance(part, ChoicePart) and part.multiple:
        note = " Choose all that apply."
    return notation.phrase(part.prompt) + ((Text(note),) if note else ())


def option_lines(part: NumberPart | ChoicePart, notation: Notation) -> tuple[Line, ...]:
    if isinstance(part, NumberPart):
        return tuple((Text(amount_text(value, part.unit)),) for value in part.options)
    return tuple(notation.phrase(option.text) for option in part.options)


def answer_area(part: Part, notation: Notation, space: int) -> list[Block]:
    match part:
        case NumberPart() if part.options:
            return [Space(space), Options(option_lines(part, notation), in_a_row=True)]
        case NumberPart():
            unit = "" if part.marking.unit_penalty is not None else part.unit.shown
            box = AnswerBox((Maths(f"{notation.symbol(part.name)} ="),), (Text(unit),))
            return [Space(space), box]
        case YesNoPart():
            lines = ((Text("Yes"),), (Text("No"),))
            return [Space(space // 2), Options(lines, in_a_row=True, lettered=False)]
        case ChoicePart():
            return [Options(option_lines(part, notation))]
        case FormulaPart():
            box = AnswerBox((Maths(f"{notation.symbol(part.of)} ="),), (), wide=True)
            return [Space(space), box]
        case TablePart():
            return [Space(space), *value_tables(part, notation, [()] * len(part.cells))]
        case _:
            assert_never(part)


def value_tables(part: TablePart, notation: Notation, cells: list[Line]) -> list[Block]:
    """A row of the varied given over a row of `cells`, in pieces that fit the page."""

    def heading(name: str, unit: str) -> Line:
        return (Maths(notation.symbol(name)), Text(f" ({unit})" if unit else ""))

    places: list[Line] = [(Text(decimals.as_text(value)),) for value in part.over.values]
    return [
        Table(
            (
                (heading(part.over.name, part.over.unit.shown), *places[at : at + _TABLE_WIDTH]),
                (heading(part.of, part.unit.shown), *cells[at : at + _TABLE_WIDTH]),
            ),
            ruled=True,
            to_fill=True,
        )
        for at in range(0, len(cells), _TABLE_WIDTH)
    ]
