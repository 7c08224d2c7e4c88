"""Gives each part of a solved variant its key."""

import math
from decimal import Decimal
from typing import assert_never

from generator import seeded
from generator.draw import distractors
from generator.draw.fairness import Assessment
from generator.errors import TemplateError
from generator.model.plan import Plan
from generator.model.template import (
    Ask,
    ChoiceAsk,
    FormulaAsk,
    NumberAsk,
    TableAsk,
    Template,
    YesNoAsk,
)
from generator.model.variant import ChoicePart, FormulaPart, NumberPart, Part, TablePart, YesNoPart


def part_for(ask: Ask, template: Template, plan: Plan, solved: Assessment, seed: str) -> Part:
    common = (ask.name, ask.prompt, ask.marks)
    match ask:
        case NumberAsk():
            return _number(ask, template, plan, solved, seed)
        case YesNoAsk():
            return YesNoPart(*common, ask.test, ask.test.holds(solved.values))
        case ChoiceAsk():
            options = tuple(seeded.shuffled(ask.options, template.id, seed, ask.name))
            return ChoicePart(*common, options, ask.explanation, ask.multiple)
        case FormulaAsk():
            key = plan.derivations[ask.name].results[-1]
            return FormulaPart(*common, ask.of, ask.variables, key)
        case TableAsk():
            return _table(ask, solved)
        case _:
            assert_never(ask)


def _number(ask: NumberAsk, template: Template, plan: Plan, solved: Assessment, seed: str) -> Part:
    window, quantity = solved.windows[ask.name], template.quantities[ask.name]
    options: tuple[Decimal, ...] = ()
    if ask.choices:
        wrong = [quantity.from_si(solved.mistaken(r)[ask.name], ask.unit) for r in plan.replays]
        wrong = [value for value in wrong if quantity.signed or value > 0]
        ceiling = math.inf if quantity.most is None else quantity.from_si(quantity.most, ask.unit)
        options = distractors.options(
            window.value, window.margin, wrong, ask.choices, ceiling, (template.id, seed, ask.name)
        )
    return NumberPart(
        ask.name, ask.prompt, ask.marks, ask.unit, window.value, window.margin, ask.marking, options
    )


def _table(ask: TableAsk, solved: Assessment) -> Part:
    if not solved.cells[ask.name]:
        cause = f"{ask.of} has no value at some of the table's values of {ask.over.name}"
        raise TemplateError(f"ask:{ask.name}", cause, "Narrow the table.")
    cells = tuple(
        NumberPart(ask.of, "", 1, ask.unit, cell.value, cell.margin, ask.marking)
        for _, cell in solved.cells[ask.name]
    )
    return TablePart(ask.name, ask.prompt, ask.marks, ask.of, ask.unit, ask.over, cells)
