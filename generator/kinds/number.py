"""A number or a quantity, which the student writes."""

import decimal
from typing import ClassVar

from generator import decimals
from generator.language.locale import ENGLISH
from generator.language.message import Message, WithUnit
from generator.load.context import Context
from generator.load.marking import read_marking
from generator.markup.blocks import Block
from generator.markup.inline import Maths
from generator.model.fields import NumberBox
from generator.model.notation import VariantNotation
from generator.model.parts import Ask, AskedNumber, Key, Part, Seed, Solved
from generator.model.plan import MistakePlan
from generator.model.quantities import Quantity, Values
from generator.model.tolerance import KeyRange, Marking
from generator.source.entry import Entry
from generator.units.unit import Unit
from generator.wording.solution import answer_paragraph

_KEYS = ("unit", "marks", "prompt", "choices", "tolerance", "sigfigs", "partial", "unit_penalty")


class NumberPart(Part, frozen=True):
    kind: ClassVar[str] = "number"
    description: ClassVar[str] = "numeric"

    field: NumberBox

    def conclusion(self, notation: VariantNotation) -> list[Block]:
        box = self.field
        amount = notation.amount_latex(box.rounded_value, box.unit)
        answer = Maths(f"{notation.symbol(box.quantity)} = {amount}")
        low, high = _printed_range(box)
        if low >= high:
            return [answer_paragraph(answer, notation)]
        accepted = Message(
            "key-and-range", key=answer, low=low, high=WithUnit(high, box.unit.suffix)
        )
        return [answer_paragraph(accepted, notation)]


def _printed_range(box: NumberBox) -> decimals.Ends:
    """Both ends pass as they are printed, so they have the figures that are asked for."""
    if figures := box.marking.sigfigs:
        low = decimal.Context(prec=figures, rounding=decimal.ROUND_CEILING).plus(box.low)
        high = decimal.Context(prec=figures, rounding=decimal.ROUND_FLOOR).plus(box.high)
        return decimals.rounded(low, figures), decimals.rounded(high, figures)
    return decimals.rounded_inwards(*box.ends)


class NumberAsk(Ask, frozen=True):
    unit: Unit
    marking: Marking = Marking()

    @property
    def number(self) -> AskedNumber:
        return AskedNumber(self.name, self.unit, self.marking)

    @property
    def mend_if_unfair(self) -> str:
        if self.marking.tolerance:
            return "Widen its 'tolerance'. If the answer can be zero, make the tolerance absolute."
        return super().mend_if_unfair

    def key(self, solved: Solved) -> Key:
        number, quantity = self.number, solved.quantities[self.name]
        key = solved.key_range(number)
        rejects = number.rejection_test(key)

        def part(seed: Seed) -> Part:
            return self.posed(key, solved, seed)

        def exposes(mistake: MistakePlan, values: Values) -> bool:
            return rejects(quantity.from_si(values[self.name], self.unit))

        return Key(part, number.is_fair(key), exposes)

    def posed(self, key: KeyRange, solved: Solved, seed: Seed) -> Part:
        """The part that asks for this key."""
        return NumberPart(self.name, self.prompt, self.marks, self.number.box(key))


def read(name: str, entry: Entry, context: Context) -> NumberAsk:
    fields = entry.fields((), _KEYS)
    quantity = context.quantity(name, entry)
    unit = context.unit(fields, quantity)
    prompt, marks = context.prompt_and_marks(fields, default_prompt(quantity))
    return NumberAsk(name, prompt, marks, unit, read_marking(fields, unit, context.table))


def default_prompt(quantity: Quantity) -> str:
    return ENGLISH.text(Message("prompt-find", meaning=quantity.meaning))
