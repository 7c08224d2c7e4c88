"""For an LMS whose question holds one answer: splits variants into groups of one-part items."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import ROUND_CEILING

from generator import decimals
from generator.language.message import Message
from generator.markup.blocks import Block, Paragraph, Prompt
from generator.markup.inline import Maths, Text
from generator.model.fields import Grid
from generator.model.variant import Variant
from generator.wording.question import opening
from problemsmith.exports import small_units
from problemsmith.exports.answer_ranges import AnswerRange, credited_ranges, digits, is_percentage
from problemsmith.exports.job import Job
from problemsmith.exports.tasks import LmsBox, LmsField, Task, tasks
from problemsmith.exports.wording import variant_label, worded_line
from problemsmith.records.exam import label
from problemsmith.records.quiz import Item


@dataclass(frozen=True)
class OnePartItem:
    """One field of one variant, to be posed with the whole statement."""

    code: str
    variant: Variant
    task: Task

    @property
    def field(self) -> LmsField:
        return self.task.fields[0]

    def blocks(self) -> list[Block]:
        blocks = [*opening(self.variant), Paragraph(self.task.prompt.line)]
        if isinstance(box := self.field, LmsBox):
            blocks.append(Paragraph(worded_line(_what_to_enter(box), _how_to_type(box))))
        return [*blocks, Paragraph((Text(variant_label(self.code), "emphasis"),))]


def _what_to_enter(box: LmsBox) -> Message:
    symbol, unit = Maths(box.symbol), box.key.unit.shown
    if is_percentage(box.key):
        return Message("lms-enter-percentage", symbol=symbol)
    if not unit:
        return Message("lms-enter-number", symbol=symbol)
    if unit == "°":
        return Message("lms-enter-degrees", symbol=symbol)
    return Message("lms-enter-in-unit", symbol=symbol, unit=unit)


def _how_to_type(box: LmsBox) -> Message:
    if box.key.marking.sigfigs:  # The prompt has said how many figures to give.
        return Message("lms-number-alone")
    return Message("lms-number-alone-to-three-figures")


def in_smaller_unit(job: Job, item: OnePartItem, reason: str) -> OnePartItem:
    """The same item, but a number that four decimals cannot hold is asked for in a smaller unit."""
    if not isinstance(box := item.field, LmsBox):
        return item
    key = small_units.in_four_decimals(box.key)
    if key is box.key:
        return item
    what = f"{reason}, so a small answer is asked for in a smaller unit."
    job.warn_unsupported(what, item.task.label)
    value = decimals.shortened(float(key.value))
    note = Paragraph(worded_line(Message("lms-number-to-enter", unit=key.unit.shown, value=value)))
    task = replace(item.task, fields=(replace(box, key=key),), closing=(*item.task.closing, note))
    return replace(item, task=task)


def only_range(job: Job, item: OnePartItem, box: LmsBox) -> AnswerRange:
    """The range to give an LMS whose question has one key and one tolerance."""
    if is_percentage(box.key):
        what = "a question has one key, so a percentage is asked for and 0.82 fails for 82 %."
        job.warn_unsupported(what, item.task.label)
    if box.key.comparison == "direction":
        what = "a question has one key, so a direction fails if it is given a full turn away."
        job.warn_unsupported(what, item.task.label)
    return credited_ranges(box.key)[0]


def key_and_tolerance(wanted: AnswerRange, places: int) -> tuple[str, str]:
    """Both rounded to so many decimals, such that the whole range still passes."""
    key = wanted.centre.scaleb(places).to_integral_value().scaleb(-places)
    reach = wanted.safe_margin + abs(key - wanted.centre)
    tolerance = reach.scaleb(places).to_integral_value(ROUND_CEILING).scaleb(-places)
    return digits(key), digits(tolerance)


@dataclass(frozen=True)
class ItemGroup:
    """The LMS draws one of these items."""

    label: str
    marks: float
    items: tuple[OnePartItem, ...]


def groups(job: Job) -> Iterator[ItemGroup]:
    for number in job.numbers:
        marks = _usual_marks(job.quiz.pools[number - 1])
        variants = []
        for turn, item in enumerate(job.items(number)):
            variant = job.quiz.variant(item)
            if len(variant.parts) == len(marks):
                if _marks(item) != marks:
                    what = "a group has one mark, so all the picked problems split theirs alike."
                    job.warn_unsupported(what, number)
                parts = (_one_field(job, task, turn) for task in tasks(job, number, item))
                variants.append([OnePartItem(item.code, variant, task) for task in parts])
            else:
                job.warn_unsupported(
                    f"{variant.template.id} is left out of the pick. Parts are drawn one by one, "
                    "and it has a different number of them from the other problems.",
                    number,
                )
        if len(marks) > 1:
            what = "a question holds one answer, so each part is drawn alone, with its own data."
            job.warn_unsupported(what, number)
        for index, items in enumerate(zip(*variants, strict=True)):
            yield ItemGroup(label(number, index), marks[index], items)


def _marks(item: Item) -> tuple[float, ...]:
    return tuple(part.marks for part in item.question.drawn.parts)


def _usual_marks(pool: Sequence[Item]) -> tuple[float, ...]:
    """The commonest marks among the problems that have the commonest number of parts."""
    counts = Counter(map(_marks, pool))
    sizes = Counter(map(len, counts.elements()))
    return max(counts, key=lambda marks: (sizes[len(marks)], len(marks), counts[marks]))


def _one_field(job: Job, task: Task, turn: int) -> Task:
    if any(box.key.marking.bands for box in task.boxes):
        job.warn_unsupported(
            "there is no partial credit, so only the full-mark tolerance counts.", task.label
        )
    task = replace(task, prompt=Prompt("", task.prompt.line, ""))
    if not isinstance(task.part.field, Grid):
        return task
    job.warn_unsupported(
        "a table cannot be filled in, so each variant asks for one of its cells.", task.label
    )
    boxes = [box for box in task.boxes if box.key.value] or task.boxes  # a zero needs no working
    box = boxes[turn % len(boxes)]
    only = worded_line(Message("lms-only-this-entry", place=box.at))
    line = (*task.prompt.line, Text(" "), *only)
    return replace(task, prompt=Prompt("", line, ""), fields=(box,))
