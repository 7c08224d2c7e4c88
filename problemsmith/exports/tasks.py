"""Restates each kind of part as the two things that any LMS can mark: boxes and options."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import TypeAlias, assert_never

from msgspec import structs

from generator import decimals
from generator.markup.blocks import Block, Paragraph, Prompt
from generator.markup.inline import Line, Maths, Text
from generator.model.plan import following
from generator.model.variant import (
    ChoicePart,
    FormulaPart,
    NumberPart,
    Part,
    TablePart,
    Variant,
    YesNoPart,
)
from generator.notation import Notation, amount_latex
from generator.plan.solve import rework
from generator.wording import question
from generator.wording.solution import solution
from grader.context import MarkingContext, Rules
from grader.diagnosis import diagnose
from problemsmith.exports import formulas
from problemsmith.exports.answer_ranges import AnswerRange, around, diagnosed
from problemsmith.exports.job import Job
from problemsmith.records.exam import label
from problemsmith.records.quiz import Item, Spot


@dataclass(frozen=True)
class Box:
    """A number to type."""

    symbol: str
    key: NumberPart
    mistakes: Callable[[], list[AnswerRange]]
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
    context = MarkingContext(job.quiz.variant(item), Rules())
    found = []
    for index, part in enumerate(context.variant.parts):
        task = Task(label(number, index), part, question.prompt(context.variant, index), ())
        if isinstance(part, FormulaPart):
            job.warn_unsupported(
                "algebra cannot be compared, so the formula's value at a given point is asked for.",
                task.label,
            )
            [spot] = (each for each in item.spots if each.part == part.name)
            task = _formula(task, part, spot, context)
        else:
            task = replace(task, fields=_fields(part, context))
        if any(box.key.marking.sigfigs for box in task.boxes):
            job.warn_unsupported(
                "significant figures are asked for, but the LMS ignores them.", task.label
            )
        found.append(task)
    if len(found) > 1 and any(task.boxes for task in found) and job.quiz.exam.rules.follow_through:
        job.warn_unsupported("the LMS gives no follow-through marks.")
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
    part: NumberPart | YesNoPart | ChoicePart | TablePart, context: MarkingContext
) -> tuple[Field, ...]:
    notation, true = context.notation, context.variant.drawn.values
    match part:
        case NumberPart() if part.options:
            return (_numbers_menu(part, context),)
        case NumberPart():
            return (Box(notation.symbol(part.name), part, partial(diagnosed, context, part, true)),)
        case YesNoPart():
            offers = Offer((Text("Yes"),), part.value), Offer((Text("No"),), not part.value)
            return (Menu(offers, lettered=False),)
        case ChoicePart():
            pairs = zip(question.option_lines(part, notation), part.options, strict=True)
            given = (Offer(line, each.right, context.plain(each.feedback)) for line, each in pairs)
            return (Menu(tuple(given), part.multiple),)
        case TablePart():
            return _cells(part, context)
        case _:
            assert_never(part)


def _numbers_menu(part: NumberPart, context: MarkingContext) -> Menu:
    offers = []
    for index, line in enumerate(question.option_lines(part, context.notation)):
        right, value = index == part.right_option, float(part.options[index])
        found = (
            None if right else diagnose(context, part, [value], context.variant.drawn.values, None)
        )
        offers.append(Offer(line, right, context.plain(found.feedback) if found else ""))
    return Menu(tuple(offers))


def _cells(part: TablePart, context: MarkingContext) -> tuple[Box, ...]:
    variant, notation = context.variant, context.notation
    over = variant.template.quantities[part.over.name]
    steps = following([over.name], variant.plan.steps)
    boxes = []
    for value, cell in zip(part.over.values, part.cells, strict=True):
        changes = {over.name: over.to_si(value, part.over.unit)}
        true = rework(variant.template, steps, variant.drawn.values, changes)
        at = (Maths(f"{over.symbol} = {amount_latex(value, part.over.unit)}"),)
        boxes.append(
            Box(notation.symbol(part.of), cell, partial(diagnosed, context, cell, true), at)
        )
    return tuple(boxes)


def _formula(task: Task, part: FormulaPart, spot: Spot, context: MarkingContext) -> Task:
    variant, symbol = context.variant, context.notation.symbol(part.of)
    key = formulas.as_number(variant, part, spot)
    point = _point(spot, context.notation)
    ask = (Text(" Then give its value at "), *point, Text("."))
    prompt = task.prompt.line + (ask if point else (Text(" Then give its numerical value."),))
    value = Maths(f"{symbol} = {amount_latex(decimals.shortened(float(key.value)), key.unit)}")
    lead = (Text("At "), *point, Text(", this gives ")) if point else (Text("That is, "),)
    wrong = [(x, context.plain(note)) for x, _, note in formulas.mistaken(variant, part, spot)]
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
