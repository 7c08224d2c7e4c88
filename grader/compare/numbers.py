"""Compares one typed number with a key, exactly."""

import contextlib
from decimal import Decimal
from fractions import Fraction

from msgspec.structs import replace

from generator import decimals
from generator.decimals import WIDE
from generator.frozen import Frozen
from generator.language.message import Message, WithUnit
from generator.model.fields import NumberBox
from generator.model.quantities import Quantity
from generator.model.tolerance import Marking
from generator.units.table import UnitTable
from generator.units.unit import Unit
from grader.parse import degrees, money
from grader.parse.amounts import Amount, OtherReading, read_amount
from grader.parse.characters import normalised
from grader.parse.errors import UnreadableError
from grader.parse.labels import label_as_unit
from grader.parse.qualifiers import QualifiedUnit, Reference, read_qualified, reference_of
from grader.parse.units import bare_prefix, is_miscased
from grader.verdict import CORRECT, NOT_CORRECT, Mark, Verdict

CLOSE = Message("close-but-outside")
_ASKED_FOR: dict[Reference, Message] = {
    "absolute": Message("give-absolute-pressure"),
    "gauge": Message("give-gauge-pressure"),
    "vacuum": Message("give-vacuum-pressure"),
}
_PERCENT = Fraction(1, 100)
_DOUBT = 1e-9
"""Nearer to a bound than this share of the values, floats cannot be trusted to settle it."""


class Answer(Frozen, frozen=True):
    amount: Amount
    unit: Unit | None
    """None for a bare number."""
    box: Unit
    values: tuple[float, ...]
    """In the unit of the box. There is none if the dimension is wrong, and two if 0.82 may mean
    either 0.82 % or 82 %."""
    shown: object
    """How it was read, as an argument of a message."""
    reference: Reference | None = None
    """What the student says that a pressure is measured from, where the box does not say."""
    others: "tuple[tuple[Answer, OtherReading], ...]" = ()
    """Its other readings, each with what to say if only that one would pass."""

    @property
    def echo(self) -> Message:
        return Message("read-as", answer=self.shown)

    def passes(self, key: NumberBox) -> bool:
        """Whether its value is right, by the key's rules on figures, counts and directions."""
        return self.passing_reading(key) is not None

    def passing_reading(self, key: NumberBox) -> int | None:
        """The index of the first of its values that passes."""
        if key.is_plain:
            return self._reading_within(key.value, key.margin)
        for box in key.equivalents:
            for low, high in box.ranges:
                centre = WIDE.divide(WIDE.add(low, high), 2)
                index = self._reading_within(centre, WIDE.subtract(high, centre))
                if index is not None:
                    return index
            if self.unit and self.values:
                typed = self.amount.value
                if any(low <= typed <= high for low, high in box.rounded_in(self.unit)):
                    return 0
        return None

    def within(self, key: Decimal, margin: Decimal) -> bool:
        return self._reading_within(key, margin) is not None

    def _reading_within(self, key: Decimal, margin: Decimal) -> int | None:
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


def read_answer(
    typed: str,
    box: Unit,
    table: UnitTable,
    decimal: str,
    quantity: Quantity | None = None,
) -> Answer:
    """With the `quantity`, its labels are accepted, and a gauge pressure is told from others."""
    if ")" in typed:
        typed = _with_degrees_placed(typed, box, table, decimal)
    amount = read_amount(typed, decimal, money=box.is_number and box.scale == 1)
    if amount.unit and box.is_number and amount.unit != box.text:
        amount = replace(amount, unit=money.unit_of_number(amount.unit, box, table, quantity))
    unit, reference = _unit_of(amount.unit, box, table, quantity) if amount.unit else (None, None)
    if reference and quantity and (wanted := reference_of(quantity)):
        amount, reference = _measured_from(amount, reference, wanted), None
    answer = _converted(amount, unit, box)
    if not (reference or amount.others):
        return answer
    others = []
    for other in amount.others:
        with contextlib.suppress(UnreadableError):
            is_own = other.amount.unit not in ("rad", "°") or other.amount.unit == amount.unit
            other_unit = unit if is_own else table.symbols[other.amount.unit]
            others.append((_converted(other.amount, other_unit, box), other))
    return replace(answer, reference=reference, others=tuple(others))


def _with_degrees_placed(typed: str, box: Unit, table: UnitTable, decimal: str) -> str:
    """The degree sign of `sin(30)°` is the argument's, unless the box takes it as a unit."""
    text = degrees.with_minutes_added(normalised(typed))
    moved = degrees.moved_into_calls(text)
    if moved == text:
        return typed
    with contextlib.suppress(UnreadableError):
        takes_degrees = box.turns or box.radians or box.is_temperature or box.fits(table.get("Hz"))
        unit = read_amount(typed, decimal).unit
        if takes_degrees and unit and read_qualified(unit, box, table).unit.fits(box):
            return typed
    return moved


def _unit_of(text: str, box: Unit, table: UnitTable, quantity: Quantity | None) -> QualifiedUnit:
    if quantity and (label := label_as_unit(text, quantity, table)):
        with contextlib.suppress(UnreadableError):
            if (own := read_qualified(text, box, table)).unit.fits(box):
                return own
        return QualifiedUnit(label)
    return read_qualified(text, box, table)


def _measured_from(amount: Amount, typed: Reference, wanted: Reference) -> Amount:
    """A vacuum is a negative gauge pressure. Any other change needs the atmosphere's pressure."""
    if typed == wanted:
        return amount
    is_vacuum = typed == "vacuum" and amount.value >= 0
    is_suction = typed == "gauge" and amount.value <= 0
    if wanted == "absolute" or not (is_vacuum or is_suction):
        raise UnreadableError(_ASKED_FOR[wanted])
    return replace(amount, value=-amount.value, others=())


def _converted(amount: Amount, unit: Unit | None, box: Unit) -> Answer:
    if amount.angle:
        amount = amount.stated_in(unit or box)
    number = float(amount.value)
    if unit is None:
        values = (number, number * 100) if box.is_number and box.scale == _PERCENT else (number,)
        return Answer(amount, None, box, values, WithUnit(amount.rounded, box.suffix))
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
    """The mark against the key alone.

    Anything short of full marks is `incorrect`, or `unreadable` if another reading would pass.
    """
    echo = answer.echo
    if answer.unit and not answer.values:
        return _wrong_dimension(answer, answer.unit, key, table)
    credit, notes = form_credit(answer, key.marking)
    reading = answer.passing_reading(key)
    if reading is not None:
        if reading:
            echo = Message("read-as-fraction", number=answer.amount.rounded)
        earned = round(marks * credit, 6)
        if credit == 1:
            return Mark(Verdict.CORRECT, earned, (echo, CORRECT))
        return Mark(Verdict.INCORRECT, earned, (echo, Message("value-is-right"), *notes))
    meant = next((reading for other, reading in answer.others if other.passes(key)), None)
    if meant and not meant.review:
        return Mark(Verdict.UNREADABLE, 0, (echo, meant.request))
    if answer.reference == "vacuum" and answer.within(-key.value, key.margin):
        return Mark(
            Verdict.INCORRECT, 0, (echo, NOT_CORRECT), review=Message("review-vacuum-as-negative")
        )
    bands = [band for band in key.marking.bands if answer.passes(key.with_tolerance(band.within))]
    credit *= max((band.credit for band in bands), default=0)
    remarks = (echo, CLOSE, *notes) if bands else (echo, NOT_CORRECT)
    mark = Mark(Verdict.INCORRECT, round(marks * credit, 6), remarks)
    return replace(mark, remarks=(*remarks, meant.request), review=meant.review) if meant else mark


def _wrong_dimension(answer: Answer, unit: Unit, key: NumberBox, table: UnitTable) -> Mark:
    remarks = [answer.echo, Message("wrong-kind-of-unit")]
    review = None
    if is_miscased(unit, key.unit, table):
        remarks.append(Message("capitals-matter"))
        review = Message("review-other-capitals")
    elif _has_right_number(answer.amount, key, table):
        review = Message("review-right-number-wrong-unit")
    return Mark(Verdict.INCORRECT, 0, tuple(remarks), "wrong dimension", review)


def _has_right_number(amount: Amount, key: NumberBox, table: UnitTable) -> bool:
    """Whether it passes without its unit, or with that as a bare prefix: `4.7k` for 4700 Ω."""
    units: list[Unit | None] = [None]
    if factor := bare_prefix(amount.unit, table):
        units += [replace(key.unit, scale=scale) for scale in (factor, factor * key.unit.scale)]
    for unit in units:
        with contextlib.suppress(UnreadableError):
            if _converted(amount, unit, key.unit).passes(key):
                return True
    return False
