"""Compares one typed number with a key, exactly."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from generator import decimals
from generator.document.notation import amount_text
from generator.draw.variant import NumberPart
from generator.template.model import Marking
from generator.units.table import UnitTable
from generator.units.unit import Unit
from grader.reading.amounts import Amount, read_amount
from grader.reading.units import is_miscased, read_unit
from grader.verdict import PartResult, UnreadableError, Verdict, sentences

_PERCENT = Fraction(1, 100)


@dataclass(frozen=True, slots=True)
class Answer:
    amount: Amount
    unit: Unit | None
    """None for a bare number."""
    values: tuple[Fraction, ...]
    """In the unit of the box. None if the dimension is wrong; two if 0.82 may mean 82 %."""
    echo: str

    def within(self, key: Decimal, margin: Decimal) -> bool:
        centre, reach = Fraction(key), Fraction(margin)
        return any(abs(value - centre) <= reach for value in self.values)


def read_answer(typed: str, box: Unit, table: UnitTable, decimal: str) -> Answer:
    amount = read_amount(typed, decimal, money=box.is_number and box.scale == 1)
    if not amount.unit:
        percent = box.is_number and box.scale == _PERCENT
        values = (amount.value, amount.value * 100) if percent else (amount.value,)
        return Answer(amount, None, values, f"Read as {amount.shown}{box.suffix}.")
    unit = read_unit(amount.unit, box, table)
    echo = f"Read as {amount.shown}{unit.suffix}"
    if not unit.fits(box):
        return Answer(amount, unit, (), f"{echo}.")
    value = unit.convert(amount.value, box)
    if value and not 1e-305 < abs(value) < 1e305:
        raise UnreadableError("This number is too large or too small to work out.")
    if value != amount.value:
        echo += f", which is {amount_text(decimals.shortened(float(value), 5), box)}"
    return Answer(amount, unit, (value,), f"{echo}.")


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
    if answer.within(part.value, part.margin):
        if len(answer.values) > 1 and abs(answer.values[0] - Fraction(part.value)) > part.margin:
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
