"""Restates each kind of part as the two things that any LMS can mark: boxes and options."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import TypeAlias, assert_never

from msgspec import structs

from generator import decimals
from generator.document import question
from generator.document.model import Block, Line, Maths, Paragraph, Prompt, Text
from generator.document.notation import Notation, amount_latex
from generator.document.solution import solution
from generator.draw.variant import (
    ChoicePart,
    FormulaPart,
    NumberPart,
    Part,
    TablePart,
    Variant,
    YesNoPart,
)
from generator.plan.model import following
from generator.plan.solve import rework
from grader.diagnosis import diagnose
from grader.sitting import Rules, Sitting
from problemsmith.exam.record import label
from problemsmith.exports import formulas
from problemsmith.exports.job import Job
from problemsmith.exports.record import Item, Spot
from problemsmith.exports.windows import Window, around, diagnosed


@dataclass(frozen=True)
class Box:
    """A number to type."""

    symbol: str
    key: NumberPart
    mistakes: Callable[[], list[Window]]
    """Worked out only for a target that can use them."""
    at: Line = ()
    """For a table's cell, its value of the varied given."""


@dataclass(frozen=True)
class Offer:
    line: Line
    right: bool
    feedback: str = ""
    """Plain text."""


@dataclass(frozen=True)
class Menu:
    """Options to tick."""

    offers: tuple[Offer, ...]
    multiple: bool = False
    lettered: bool = True


Field: TypeAlias = Box | Menu


@dataclass(frozen=True)
class Task:
    """A part. Its fields share its marks equally."""

    label: str
    part: Part
    prompt: Prompt
    fields: tuple[Field, ...]
    closing: tuple[Block, ...] = ()
    """What the worked solution must add, where the part had to be put another way."""

    @property
    def boxes(self) -> list[Box]:
        return [field for field in self.fields if isinstance(field, Box)]


def tasks(job: Job, number: int, item: Item) -> list[Task]:
    sitting = Sitting(job.quiz.variant(item), Rules())
    found = []
    for index, part in enumerate(sitting.variant.parts):
        task = Task(label(number, index), part, question.prompt(sitting.variant, index), ())
        if isinstance(part, FormulaPart):
            job.lose(
                "algebra cannot be compared, so the formula's value at a given point is asked for.",
                task.label,
            )
            [spot] = (each for each in item.spots if each.part == part.name)
            task = _formula(task, part, spot, sitting)
        else:
            task = replace(task, fields=_fields(part, sitting))
        if any(box.key.marking.sigfigs for box in task.boxes):
            job.lose("significant figures are asked for, but the LMS ignores them.", task.label)
        found.append(task)
    if len(found) > 1 and any(task.boxes for task in found) and job.quiz.exam.rules.follow_through:
        job.lose("the LMS gives no follow-through marks.")
    return found


def opening(variant: Variant) -> list[Block]:
    """All that comes before the first part."""
    return question.question(variant, boxes=False)


def worked(variant: Variant, chosen: Sequence[Task]) -> list[Block]:
    """The worked solution of these parts alone."""
    drawn = structs.replace(variant.drawn, parts=tuple(task.part for task in chosen))
    remaining = iter(chosen)
    blocks: list[Block] = []
    closing: tuple[Block, ...] = ()
    for block in solution(structs.replace(variant, drawn=drawn)):
        if isinstance(block, Prompt):
            task = next(remaining)
            blocks += [*closing, task.prompt]
            closing = task.closing
        else:
            blocks.append(block)
    return [*blocks, *closing]


def _fields(
    part: NumberPart | YesNoPart | ChoicePart | TablePart, sitting: Sitting
) -> tuple[Field, ...]:
    notation, true = sitting.notation, sitting.variant.drawn.values
    match part:
        case NumberPart() if part.options:
            return (_numbers_menu(part, sitting),)
        case NumberPart():
            return (Box(notation.symbol(part.name), part, partial(diagnosed, sitting, part, true)),)
        case YesNoPart():
            offers = Offer((Text("Yes"),), part.value), Offer((Text("No"),), not part.value)
            return (Menu(offers, lettered=False),)
        case ChoicePart():
            pairs = zip(question.option_lines(part, notation), part.options, strict=True)
            given = (Offer(line, each.right, sitting.plain(each.feedback)) for line, each in pairs)
            return (Menu(tuple(given), part.multiple),)
        case TablePart():
            return _cells(part, sitting)
        case _:
            assert_never(part)


def _numbers_menu(part: NumberPart, sitting: Sitting) -> Menu:
    offers = []
    for index, line in enumerate(question.option_lines(part, sitting.notation)):
        right, value = index == part.right_option, float(part.options[index])
        found = (
            None if right else diagnose(sitting, part, [value], sitting.variant.drawn.values, None)
        )
        offers.append(Offer(line, right, sitting.plain(found.feedback) if found else ""))
    return Menu(tuple(offers))


def _cells(part: TablePart, sitting: Sitting) -> tuple[Box, ...]:
    variant, notation = sitting.variant, sitting.notation
    over = variant.template.quantities[part.over.name]
    steps = following([over.name], variant.plan.steps)
    boxes = []
    for value, cell in zip(part.over.values, part.cells, strict=True):
        changes = {over.name: over.to_si(value, part.over.unit)}
        true = rework(variant.template, steps, variant.drawn.values, changes)
        at = (Maths(f"{over.symbol} = {amount_latex(value, part.over.unit)}"),)
        boxes.append(
            Box(notation.symbol(part.of), cell, partial(diagnosed, sitting, cell, true), at)
        )
    return tuple(boxes)


def _formula(task: Task, part: FormulaPart, spot: Spot, sitting: Sitting) -> Task:
    variant, symbol = sitting.variant, sitting.notation.symbol(part.of)
    key = formulas.as_number(variant, part, spot)
    point = _point(spot, sitting.notation)
    ask = (Text(" Then give its value at "), *point, Text("."))
    prompt = task.prompt.line + (ask if point else (Text(" Then give its numerical value."),))
    value = Maths(f"{symbol} = {amount_latex(decimals.shortened(float(key.value)), key.unit)}")
    lead = (Text("At "), *point, Text(", this gives ")) if point else (Text("That is, "),)
    wrong = [(x, sitting.plain(note)) for x, _, note in formulas.mistaken(variant, part, spot)]
    return replace(
        task,
        prompt=Prompt(task.prompt.label, prompt, task.prompt.marks),
        fields=(Box(symbol, key, partial(around, key, wrong)),),
        closing=(Paragraph((*lead, value, Text("."))),),
    )


def _point(spot: Spot, notation: Notation) -> Line:
    line: Line = ()
    for index, (name, value) in enumerate(spot.values.items()):
        joint = "" if not index else " and " if index == len(spot.values) - 1 else ", "
        amount = amount_latex(decimals.shortened(value, 9), notation.quantities[name].si)
        line += (Text(joint), Maths(f"{notation.symbol(name)} = {amount}"))
    return line
