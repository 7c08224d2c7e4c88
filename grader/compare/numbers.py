"""Compares one typed number with a key, exactly."""

from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from generator import decimals
from generator.model.template import Marking
from generator.model.variant import NumberPart
from generator.notation import amount_text
from generator.units.table import UnitTable
from generator.units.unit import Unit
from grader.parse.amounts import Amount, read_amount
from grader.parse.errors import UnreadableError
from grader.parse.units import is_miscased, read_unit
from grader.verdict import PartResult, Verdict, sentences

_PERCENT = Fraction(1, 100)
_DOUBT = 1e-9
"""Nearer to a bound than this share of the values, floats cannot be trusted to settle it."""


class Answer(NamedTuple):
    amount: Amount
    unit: Unit | None
    """None for a bare number."""
    box: Unit
    values: tuple[float, ...]
    """In the unit of the box. None if the dimension is wrong; two if 0.82 may mean 82 %."""
    echo: str

    def within(self, key: Decimal, margin: Decimal) -> bool:
        return self.reading_within(key, margin) is not None

    def reading_within(self, key: Decimal, margin: Decimal) -> int | None:
        centre, reach = float(key), float(margin)
        zeros = 1000 if self.box.is_temperature else 0
        for index, value in enumerate(self.values):
            excess = abs(value - centre) - reach
            if abs(excess) > _DOUBT * (abs(value) + abs(centre) + zeros):
                if excess < 0:
                    return index
            elif abs(self._exact(index) - Fraction(key)) <= Fraction(margin) + self._cut(key):
                return index
        return None

    def _cut(self, key: Decimal) -> Fraction:
        """1/3 and √2 have no last digit, so they are compared to the 30th."""
        endless = self.amount.figures is None and 10**35 % Fraction(self.amount.value).denominator
        return abs(Fraction(key)) / 10**30 if endless else Fraction(0)

    def _exact(self, index: int) -> Fraction:
        typed = Fraction(self.amount.value)
        return self.unit.convert(typed, self.box) if self.unit else typed * (100 if index else 1)


def read_answer(typed: str, box: Unit, table: UnitTable, decimal: str) -> Answer:
    amount = read_amount(typed, decimal, money=box.is_number and box.scale == 1)
    number = float(amount.value)
    if not amount.unit:
        values = (number, number * 100) if box.is_number and box.scale == _PERCENT else (number,)
        return Answer(amount, None, box, values, f"Read as {amount.shown}{box.suffix}.")
    unit = read_unit(amount.unit, box, table)
    echo = f"Read as {amount.shown}{unit.suffix}"
    if not unit.fits(box):
        return Answer(amount, unit, box, (), f"{echo}.")
    value = unit.restate(number, box)
    if not (abs(value) < 1e305 and (abs(value) > 1e-305 or not number or box.is_temperature)):
        raise UnreadableError("This number is too large or too small to work out.")
    if abs(value - number) > _DOUBT * abs(number):
        echo += f", which is {amount_text(decimals.shortened(value, 5), box)}"
    return Answer(amount, unit, box, (value,), f"{echo}.")


def form_credit(answer: Answer, marking: Marking) -> tuple[float, str]:
    """The share of the marks that the way of writing the answer leaves, and why."""
    figures = answer.amount.figures
    if marking.sigfigs and (figures is None or marking.sigfigs not in figures):
        return 0, f"Give it as a decimal with {marking.sigfigs} significant figures."
    if marking.unit_penalty and answer.unit is None:
        return 1 - marking.unit_penalty, "The unit is missing."
    return 1, ""


def compare(answer: Answer, part: NumberPart, table: UnitTable) -> PartResult:
    """The mark against the key alone. Anything short of full marks is `incorrect`."""
    echo = answer.echo
    if answer.unit and not answer.values:
        case = is_miscased(answer.unit, part.unit, table)
        note = "That is the wrong kind of unit for this quantity."
        return PartResult(
            Verdict.INCORRECT,
            0,
            part.marks,
            sentences(echo, note, "Capital letters matter in units." * case),
            "wrong dimension",
            "The unit would fit with other capital letters." * case,
        )
    credit, note = form_credit(answer, part.marking)
    reading = answer.reading_within(part.value, part.margin)
    if reading is not None:
        if reading:
            echo = f"Read as the fraction {answer.amount.shown}."
        verdict = Verdict.CORRECT if credit == 1 else Verdict.INCORRECT
        feedback = sentences(echo, "Correct." if credit == 1 else "The value is right.", note)
        return PartResult(verdict, round(part.marks * credit, 6), part.marks, feedback)
    bands = [
        b for b in part.marking.bands if answer.within(part.value, b.within.margin(part.value))
    ]
    credit *= max((band.credit for band in bands), default=0)
    note = sentences("That is close, but outside the tolerance.", note) if bands else "Not correct."
    marks = round(part.marks * credit, 6)
    return PartResult(Verdict.INCORRECT, marks, part.marks, sentences(echo, note))
