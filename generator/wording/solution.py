"""A variant's worked solution: the data, then each part's steps and its answer."""

from functools import cache
from typing import NamedTuple

from generator.figures.pictures import pictures
from generator.frozen import remembered
from generator.language.locale import ENGLISH, Locale
from generator.language.message import Message
from generator.markup.blocks import Block, Paragraph, Prompt
from generator.markup.inline import Text
from generator.model.notation import Notation
from generator.model.plan import leading_to
from generator.model.variant import Planned, Variant
from generator.units.unit import Unit
from generator.wording import question
from generator.wording.data import data_table
from generator.wording.draft import Draft, filled
from generator.wording.fields import lettered_options
from generator.wording.step_boxes import step_keys
from generator.wording.working import StepDrafter


class PartSolution(NamedTuple):
    prompt: Prompt
    working: list[Block]


class Solution(NamedTuple):
    opening: list[Block]
    """The data and the figures."""
    parts: list[PartSolution]


def solution(variant: Variant, locale: Locale = ENGLISH) -> list[Block]:
    blocks, parts = solution_by_part(variant, locale)
    for part in parts:
        blocks += [part.prompt, *part.working]
    return blocks


def solution_by_part(variant: Variant, locale: Locale = ENGLISH) -> Solution:
    notation = variant.notation(locale)
    needs = tuple([(part.name, part.needs) for part in variant.parts])
    data, steps = _drafted(variant.planned, locale, tuple(notation.data_units.items()), needs)
    parts = []
    for index, part in enumerate(variant.parts):
        working = lettered_options(part.field, notation)
        working += filled(steps[index], notation)
        if variant.drawn.working:
            working += step_keys(variant, part, notation)
        working += part.conclusion(notation)
        parts.append(PartSolution(question.prompt(variant, index, notation), working))
    opening = [*filled(data, notation), *pictures(variant, solved=True, locale=locale)]
    return Solution(opening, parts)


def answer_paragraph(answer: object, notation: Notation) -> Paragraph:
    """The line that ends a part's solution. `answer` is anything that a message may hold."""
    return Paragraph((_answer_label(notation.locale), *notation.line(answer)))


@cache
def _answer_label(locale: Locale) -> Text:
    return Text(locale.text(Message("answer-label")), "strong")


@remembered
def _drafted(
    planned: Planned,
    locale: Locale,
    data_units: tuple[tuple[str, Unit], ...],
    parts: tuple[tuple[str, tuple[str, ...]], ...],
) -> tuple[Draft, list[Draft]]:
    """The table of data, and the steps of each part, which is given by its name and its needs."""
    template, plan = planned.template, planned.plan
    notation = Notation(template.quantities, template.asked_units, locale, dict(data_units))
    drafter = StepDrafter(planned, notation)
    done: set[str] = set()
    drafts = []
    for name, needs in parts:
        draft: Draft = []
        for step in leading_to(needs, plan.steps):
            if step.unknown not in done:
                done.add(step.unknown)
                draft += drafter.in_numbers(step)
        if derivation := plan.derivations.get(name):
            for step, result in zip(derivation.steps, derivation.results, strict=True):
                draft += drafter.in_letters(step, result)
        drafts.append(draft)
    shown = [step for step in plan.steps if step.unknown in done]
    return data_table(template, shown, notation), drafts
