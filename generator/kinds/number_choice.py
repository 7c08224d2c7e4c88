"""A number that is posed as multiple choice."""

import math
from collections.abc import Sequence
from decimal import Decimal
from typing import ClassVar

from generator.draw import distractors
from generator.kinds import number
from generator.kinds.number import NumberAsk, NumberPart
from generator.load.context import Context
from generator.markup.blocks import Block
from generator.model.fields import MAX_OPTIONS, Menu, NumberBox, Option
from generator.model.notation import VariantNotation
from generator.model.parts import Part, Seed, Solved
from generator.model.quantities import Datum
from generator.model.tolerance import KeyRange
from generator.source.entry import Entry
from generator.wording.solution import answer_paragraph


class NumberChoicePart(Part, frozen=True):
    # To a program and in the gallery it is still a number, and has options as well.
    kind: ClassVar[str] = NumberPart.kind
    description: ClassVar[str] = NumberPart.description

    field: Menu

    @property
    def box(self) -> NumberBox:
        [box] = self.field.numbers
        return box

    def conclusion(self, notation: VariantNotation) -> list[Block]:
        [letter] = self.field.right_names
        value = self.field.amounts[self.field.names.index(letter)]
        return [answer_paragraph((letter, ", ", value, self.box.unit.suffix), notation)]


class NumberChoiceAsk(NumberAsk, frozen=True, kw_only=True):
    choices: int

    @property
    def is_typed_number(self) -> bool:
        return False

    def posed(self, key: KeyRange, solved: Solved, seed: Seed) -> Part:
        box, quantity = self.number.box(key), solved.quantities[self.name]
        mistaken = (solved.mistaken(mistake)[self.name] for mistake in solved.plan.mistakes)
        wrong = [quantity.from_si(value, self.unit) for value in mistaken]
        wrong = [value for value in wrong if quantity.signed or value > 0]
        ceiling = math.inf if quantity.most is None else quantity.from_si(quantity.most, self.unit)
        values = distractors.options(box, key.drawing_margin, wrong, self.choices, ceiling, seed)
        return NumberChoicePart(self.name, self.prompt, self.marks, menu(box, values))


def menu(box: NumberBox, values: Sequence[Decimal]) -> Menu:
    """The right option is the one that is nearest to the key."""
    right = min(values, key=lambda value: abs(value - box.value))
    options = (Option(Datum(value, box.unit), value == right) for value in values)
    return Menu(tuple(options), number=box)


def read(name: str, entry: Entry, context: Context) -> NumberChoiceAsk:
    ask = number.read(name, entry, context)
    return as_choice(ask, entry.mapping()["choices"].integer(2, MAX_OPTIONS))


def as_choice(ask: NumberAsk, choices: int) -> NumberChoiceAsk:
    return NumberChoiceAsk(ask.name, ask.prompt, ask.marks, ask.unit, ask.marking, choices=choices)
