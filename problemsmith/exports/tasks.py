"""Restates each part's field as the two things that any LMS can mark: boxes and options."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import TypeAlias, assert_never

from msgspec import structs

from generator import decimals
from generator.language.message import Message, Prose, all_of
from generator.markup.blocks import Block, Paragraph, Prompt
from generator.markup.inline import Line, Maths
from generator.model.fields import LETTERS, FormulaBox, Grid, Menu, NumberBox, Option
from generator.model.parts import Part
from generator.model.quantities import Datum
from generator.model.variant import Variant
from generator.plan.solve import values_across
from generator.wording import question
from generator.wording.solution import solution_by_part
from grader.context import MarkingContext, Rules
from problemsmith.exports import formulas
from problemsmith.exports.answer_ranges import (
    AnswerRange,
    diagnosed_ranges,
    feedback_on,
    mistake_ranges,
)
from problemsmith.exports.job import Job
from problemsmith.exports.markup import LmsHtml
from problemsmith.records.exam import label
from problemsmith.records.quiz import EvaluationPoint, Item


@dataclass(frozen=True)
class LmsBox:
    """A number to type."""

    symbol: str
    key: NumberBox
    mistakes: Callable[[], list[AnswerRange]]
    """Worked out only for a target that can use them."""
    at: Line = ()
    """For one box of a grid, its value of the varied given."""


@dataclass(frozen=True)
class LmsOption:
    line: Line
    right: bool
    feedback: str = ""
    """Plain text."""


@dataclass(frozen=True)
class WordedOption:
    """An option and its feedback as HTML, for an LMS that stores each by itself."""

    number: int
    letter: str
    text: str
    right: bool
    feedback: str


@dataclass(frozen=True)
class LmsMenu:
    """Options to tick."""

    options: tuple[LmsOption, ...]
    multiple: bool = False
    lettered: bool = True

    def options_html(self, backend: LmsHtml) -> dict[str, str]:
        """Each option's markup by its letter, which it opens with if the menu is lettered."""
        found = {}
        for letter, option in zip(LETTERS, self.options, strict=False):
            text = backend.line(option.line)
            found[letter] = f"{letter}. {text}" if self.lettered else text
        return found

    def worded_options(self, backend: LmsHtml) -> list[WordedOption]:
        worded = []
        pairs = zip(self.options_html(backend).items(), self.options, strict=True)
        for number, ((letter, text), option) in enumerate(pairs, 1):
            feedback = backend.paragraph(backend.escape(option.feedback)) if option.feedback else ""
            paragraph = backend.paragraph(text)
            worded.append(WordedOption(number, letter, paragraph, option.right, feedback))
        return worded


LmsField: TypeAlias = LmsBox | LmsMenu


@dataclass(frozen=True)
class Task:
    """A part. Its fields share its marks equally."""

    label: str
    part: Part
    prompt: Prompt
    fields: tuple[LmsField, ...]
    closing: tuple[Block, ...] = ()
    """What the worked solution must add, where the part had to be put another way."""

    @property
    def boxes(self) -> list[LmsBox]:
        return [field for field in self.fields if isinstance(field, LmsBox)]


def tasks(job: Job, number: int, item: Item) -> list[Task]:
    # An LMS is told its numbers with a point, whatever the exam's own decimal mark.
    context = MarkingContext(job.quiz.variant(item), Rules())
    found = []
    for index, part in enumerate(context.variant.parts):
        prompt = question.prompt(context.variant, index, context.notation)
        task = Task(label(number, index), part, prompt, ())
        if isinstance(part.field, FormulaBox):
            job.warn_unsupported(
                "algebra cannot be compared, so the formula's value at a given point is asked for.",
                task.label,
            )
            [point] = (each for each in item.points if each.part == part.name)
            task = _at_a_point(task, part.field, point, context)
        else:
            task = replace(task, fields=_fields(part.field, context))
        if any(box.key.marking.sigfigs for box in task.boxes):
            what = "significant figures are asked for, but the LMS ignores them."
            job.warn_unsupported(what, task.label)
        found.append(task)
    if len(found) > 1 and any(task.boxes for task in found) and job.quiz.exam.rules.follow_through:
        job.warn_unsupported("the LMS gives no follow-through marks.")
    return found


def worked_solution(variant: Variant, chosen: Sequence[Task]) -> list[Block]:
    """The worked solution of these parts alone."""
    drawn = structs.replace(variant.drawn, parts=tuple(task.part for task in chosen))
    blocks, parts = solution_by_part(structs.replace(variant, drawn=drawn))
    for task, part in zip(chosen, parts, strict=True):
        blocks += [task.prompt, *part.working, *task.closing]
    return blocks


def _fields(field: NumberBox | Menu | Grid, context: MarkingContext) -> tuple[LmsField, ...]:
    notation, variant = context.notation, context.variant
    match field:
        case NumberBox():
            mistakes = partial(diagnosed_ranges, context, field, variant.drawn.values)
            return (LmsBox(notation.symbol(field.quantity), field, mistakes),)
        case Menu():
            options = (
                LmsOption(line, option.right, _feedback(option, field, context))
                for line, option in zip(notation.option_lines(field), field.options, strict=True)
            )
            return (LmsMenu(tuple(options), field.multiple, lettered=field.lettered),)
        case Grid():
            symbol, over = notation.symbol(field.quantity), field.over
            columns = zip(over.values, field.numbers, values_across(variant, over), strict=True)
            return tuple(
                LmsBox(
                    symbol,
                    box,
                    partial(diagnosed_ranges, context, box, true),
                    (_value(over.name, Datum(at, over.unit), context),),
                )
                for at, box, true in columns
            )
        case _:
            assert_never(field)


def _feedback(option: Option, menu: Menu, context: MarkingContext) -> str:
    if menu.number and isinstance(option.label, Datum) and not option.right:
        true = context.variant.drawn.values
        return feedback_on(float(option.label.value), menu.number, context, true)
    return context.notation.plain(Prose(option.feedback))


def _value(name: str, datum: Datum, context: MarkingContext) -> Maths:
    notation = context.notation
    return Maths(f"{notation.symbol(name)} = {notation.amount_latex(datum.value, datum.unit)}")


def _at_a_point(
    task: Task, box: FormulaBox, point: EvaluationPoint, context: MarkingContext
) -> Task:
    variant, notation = context.variant, context.notation
    key = formulas.as_number(variant, box, point)
    value = _value(box.quantity, Datum(decimals.shortened(float(key.value)), key.unit), context)
    values = all_of(
        _value(name, Datum(decimals.shortened(x, 9), notation.quantities[name].si), context)
        for name, x in point.values.items()
    )
    ask, closing = Message("lms-give-its-value"), Message("lms-that-is", value=value)
    if values.items:
        ask = Message("lms-give-its-value-at", point=values)
        closing = Message("lms-at-this-gives", point=values, value=value)
    wrong = [
        (result, notation.plain(Prose(feedback)))
        for result, _, feedback in formulas.mistake_values(variant, box, point)
    ]
    return replace(
        task,
        prompt=structs.replace(task.prompt, line=task.prompt.line + notation.line((" ", ask))),
        fields=(LmsBox(notation.symbol(box.quantity), key, partial(mistake_ranges, key, wrong)),),
        closing=(Paragraph(notation.line(closing)),),
    )
