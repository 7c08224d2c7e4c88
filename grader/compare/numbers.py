"""Compares one typed number with a key, exactly."""

from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from generator import decimals
from generator.language.message import Message, WithUnit
from generator.model.fields import NumberBox
from generator.model.tolerance import Marking
from generator.units.table import UnitTable
from generator.units.unit import Unit
from grader.parse.amounts import Amount, read_amount
from grader.parse.errors import UnreadableError
from grader.parse.units import is_miscased, read_unit
from grader.verdict import CORRECT, NOT_CORRECT, Mark, Verdict

CLOSE = Message("close-but-outside")
_PERCENT = Fraction(1, 100)
_DOUBT = 1e-9
"""Nearer to a bound than this share of the values, floats cannot be trusted to settle it."""


class Answer(NamedTuple):
    amount: Amount
    unit: Unit | None
    """None for a bare number."""
    box: Unit
    values: tuple[float, ...]
    """In the unit of the box. There is none if the dimension is wrong, and two if 0.82 may mean
    either 0.82 % or 82 %."""
    shown: object
    """How it was read, as an argument of a message."""

    @property
    def echo(self) -> Message:
        return Message("read-as", answer=self.shown)

    def within(self, key: Decimal, margin: Decimal) -> bool:
        return self.reading_within(key, margin) is not None

    def reading_within(self, key: Decimal, margin: Decimal) -> int | None:
        """The index of the first of its values that passes."""
        centre, reach = float(key), float(margin)
        # Converting a temperature adds and takes away hundreds of degrees, and their noise.
        offset = 1000 if self.box.is_temperature else 0
        for index, value in enumerate(self.values):
            excess = abs(value - centre) - reach
            if abs(excess) > _DOUBT * (abs(value) + abs(centre) + offset):
                if excess < 0:
                    return index
            elif abs(self._exact(index) - Fraction(key)) <= Fraction(margin) + self._slack(key):
                return index
        return None

    def _slack(self, key: Decimal) -> Fraction:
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
        return Answer(amount, None, box, values, WithUnit(amount.rounded, box.suffix))
    unit = read_unit(amount.unit, box, table)
    shown: object = WithUnit(amount.rounded, unit.suffix)
    if not unit.fits(box):
        return Answer(amount, unit, box, (), shown)
    value = unit.restate(number, box)
    if not (abs(value) < 1e305 and (abs(value) > 1e-305 or not number or box.is_temperature)):
        raise UnreadableError(Message("number-too-large-or-small"))
    if abs(value - number) > _DOUBT * abs(number):
        converted = WithUnit(decimals.shortened(value, 5), box.suffix)
        shown = Message("amount-converted", typed=shown, converted=converted)
    return Answer(amount, unit, box, (value,), shown)


def form_credit(answer: Answer, marking: Marking) -> tuple[float, tuple[Message, ...]]:
    """The share of the marks that the way of writing the answer leaves, and why."""
    figures = answer.amount.figures
    if marking.sigfigs and (figures is None or marking.sigfigs not in figures):
        return 0, (Message("wrong-figures", figures=marking.sigfigs),)
    if marking.unit_penalty and answer.unit is None:
        return 1 - marking.unit_penalty, (Message("unit-missing"),)
    return 1, ()


def compare(answer: Answer, key: NumberBox, marks: float, table: UnitTable) -> Mark:
    """The mark against the key alone. Anything short of full marks is `incorrect`."""
    echo = answer.echo
    if answer.unit and not answer.values:
        return _wrong_dimension(echo, is_miscased(answer.unit, key.unit, table))
    credit, notes = form_credit(answer, key.marking)
    reading = answer.reading_within(key.value, key.margin)
    if reading is not None:
        if reading:
            echo = Message("read-as-fraction", number=answer.amount.rounded)
        earned = round(marks * credit, 6)
        if credit == 1:
            return Mark(Verdict.CORRECT, earned, (echo, CORRECT))
        return Mark(Verdict.INCORRECT, earned, (echo, Message("value-is-right"), *notes))
    bands = [b for b in key.marking.bands if answer.within(key.value, b.within.margin(key.value))]
    credit *= max((band.credit for band in bands), default=0)
    remarks = (echo, CLOSE, *notes) if bands else (echo, NOT_CORRECT)
    return Mark(Verdict.INCORRECT, round(marks * credit, 6), remarks)


def _wrong_dimension(echo: Message, miscased: bool) -> Mark:
    remarks = [echo, Message("wrong-kind-of-unit")]
    review = None
    if miscased:
        remarks.append(Message("capitals-matter"))
        review = Message("review-other-capitals")
    return Mark(Verdict.INCORRECT, 0, tuple(remarks), "wrong dimension", review)
