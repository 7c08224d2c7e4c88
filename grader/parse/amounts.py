"""A typed number, or a piece of arithmetic, with or without a unit."""

import contextlib
import re
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from msgspec.structs import replace

from generator import decimals
from generator.expr.tokens import Token
from generator.expr.tree import Bin, Neg, Node, Num
from generator.frozen import Frozen
from generator.language.message import Expression, Message
from generator.units.unit import Unit
from grader.parse import angles, arithmetic, degrees, functions, groupings, habits
from grader.parse.characters import for_student, normalised
from grader.parse.errors import UnreadableError
from grader.parse.exact import exact_value
from grader.parse.mixed import read_mixed
from grader.parse.money import without_currency_sign
from grader.parse.numerals import figures_of, refuse_a_list

_PLAIN = re.compile(r"(-?([0-9]{1,15})(?:\.([0-9]{1,15}))?)(?: (.{1,20}))?")
_QUOTIENT = re.compile(r"\(([^()]+)\) ?/ ?(?:\(([^()]+)\)|([0-9.]+|pi|π))")
_SIGNED = re.compile(r"([-+]) ?\(([^()]+)\)")
_TIMES_TEN = r"-?[0-9.,]+ ?[*·] ?10"
_POWER_WITH_MINUS = re.compile(rf"{_TIMES_TEN}-[0-9]{{1,3}}")
_LOST_POWER = re.compile(rf"({_TIMES_TEN}|10(?= ?-)) ?([-+]? ?[1-9][0-9]?)")
"""`3 × 10⁸` becomes `3 × 108` when it is pasted as plain text."""
_POWER_SIGN_MISSING = Message("power-sign-missing", example=Expression("1.2*10^-3"))
_ANGLE_UNIT_MISSING = Message("angle-unit-missing", example=Expression("180° - atan(2)"))
_MINUTE_SIGNS_MISSING = Message("minute-signs-missing", example=Expression("12°34'56\""))


class Amount(Frozen, frozen=True):
    value: Decimal | Fraction
    """Exact. A number that was written out is a Decimal, and arithmetic gives a Fraction."""
    unit: str
    """As typed. Empty if there is none."""
    figures: range | None
    """None for arithmetic, which has no significant figures to count."""
    angle: Node | None = None
    """The arithmetic, if its result is an angle in no particular unit, as `atan(3/4)` is."""
    others: "tuple[OtherReading, ...]" = ()

    def stated_in(self, unit: Unit) -> "Amount":
        """With an inverse tangent or the like worked out in this unit, if it is one of angle."""
        if self.angle is None or not unit.is_angle:
            return self
        return replace(self, value=exact_value(angles.in_unit(self.angle, unit)), angle=None)

    @property
    def rounded(self) -> Decimal:
        """The number to show the student as the reading of their answer."""
        if isinstance(self.value, Decimal):
            return self.value
        return _readable(self.value, self.figures)


class OtherReading(NamedTuple):
    """What the student may have meant instead."""

    amount: Amount
    request: Message
    """Asks for it to be written so that it has one meaning."""
    review: Message | None = None
    """For a reading that the rules exclude. The answer then stays incorrect, with this note."""


def read_amount(typed: str, decimal: str = ".", money: bool = False) -> Amount:
    """With `money`, a currency sign before or after the number is passed over."""
    if (plain := _PLAIN.fullmatch(typed)) and (decimal == "." or plain[3] is None):
        # Most answers are a plain number and a unit, which are read faster without the grammar.
        written, whole, fraction, unit = plain.groups()
        if unit is None or _is_only_a_unit(unit):
            return Amount(Decimal(written), unit or "", figures_of(whole, fraction))
    return _parsed(typed, decimal, money)


@lru_cache(maxsize=1024)
def _is_only_a_unit(text: str) -> bool:
    """Whether the grammar would take all of this, as it stands, for the unit after a number."""
    try:
        readings = [_parsed(f"7 {text}", ".", money) for money in (False, True)]
    except UnreadableError:
        return False
    return all(reading.value == 7 and reading.unit == text for reading in readings)


def _parsed(typed: str, decimal: str, money: bool) -> Amount:
    text = normalised(typed).lstrip("=≈~ ").replace("pi()", "pi")
    text = functions.respelt(text)
    text = without_currency_sign(text) if money else text
    text = arithmetic.with_percentages_as_fractions(degrees.with_minutes_added(text))
    if (match := _QUOTIENT.fullmatch(text)) and (quotient := _quotient(match, decimal)):
        return quotient
    refuse_a_list(text, decimal)
    if mixed := read_mixed(text, decimal):
        return Amount(exact_value(Num(str(mixed[0]))), mixed[1], None)
    if (signed := _SIGNED.fullmatch(text)) and (inner := _parsed(signed[2], decimal, False)).unit:
        return replace(inner, value=-Fraction(inner.value)) if signed[1] == "-" else inner
    if re.fullmatch(r"\([^()]*[^()0-9]\)", text):
        text = text[1:-1]
    _refuse_two_meanings(text)
    in_degrees = degrees.sum_without_signs(text)
    text = in_degrees or text
    text = re.sub(r"(?<=[0-9.]) ?E ?([-+]?) ?(?=[0-9])", r"E\1", text)
    text = re.sub(r"(?<=[0-9.)]) ?[xX] ?(?=[0-9(])", "*", text)
    start = arithmetic.start_of_unit(text)
    number, unit = text[:start].rstrip(), text[start:].strip()
    if unit:
        number = number.removesuffix("*").removesuffix("·")
    if not number:
        raise UnreadableError(Message("no-leading-number", example=Decimal("12.5")))
    if unit and number.count("(") > number.count(")") and text.count("(") == text.count(")"):
        raise UnreadableError(Message("unit-inside-brackets"))
    if _POWER_WITH_MINUS.fullmatch(number):
        raise UnreadableError(_POWER_SIGN_MISSING)
    tokens, numerals = arithmetic.tokenise(number, decimal)
    with for_student():
        tree = groupings.parsed(tokens)
    if in_degrees:
        if unit or angles.has_radians(tree):
            raise UnreadableError(Message("degrees-mixed-with-others"))
        unit = "°"
    if _is_literal(tree):
        return Amount(exact_value(tree), unit, numerals[0].figures)
    amount = _worked_out(tree, unit)
    others = _other_trees(number, tokens, tree, unit) + _other_spellings(number, unit, decimal)
    if amount.angle and not unit:  # The 3.14 of `atan(2) + 3.14` may be in either unit.
        others += [
            OtherReading(replace(amount, unit=each), _ANGLE_UNIT_MISSING) for each in ("rad", "°")
        ]
    return replace(amount, others=tuple(others))


def _other_trees(number: str, tokens: list[Token], tree: Node, unit: str) -> list[OtherReading]:
    others = []
    for other in groupings.other_groupings(tokens, tree):
        with contextlib.suppress(UnreadableError):
            others.append(OtherReading(_worked_out(other, unit), Message("add-brackets")))
    for habit in habits.readings(number, tokens, tree):
        with contextlib.suppress(UnreadableError):
            others.append(OtherReading(_worked_out(habit.tree, unit), habit.advice, habit.review))
    return others


def _other_spellings(number: str, unit: str, decimal: str) -> list[OtherReading]:
    """What looks like arithmetic may be one number that has lost its signs."""
    others = []
    with contextlib.suppress(UnreadableError):
        if power := _LOST_POWER.fullmatch(number):
            raised = _parsed(f"{power[1]}^({power[2]})", decimal, False)
            others.append(OtherReading(replace(raised, unit=unit), _POWER_SIGN_MISSING))
        if unit in ("", *angles.DEGREE_WORDS) and (angle := degrees.from_hyphens(number)):
            others.append(OtherReading(_parsed(angle, decimal, False), _MINUTE_SIGNS_MISSING))
    return others


def _worked_out(tree: Node, unit: str) -> Amount:
    return Amount(exact_value(tree), unit, None, tree if angles.is_angle(tree) else None)


def _refuse_two_meanings(text: str) -> None:
    if re.search(r"[0-9]·[0-9]+(?![0-9]*\^)", text):
        raise UnreadableError(Message("raised-dot-between-digits", decimal_mark=Expression(".")))
    if re.search(r"^\+ ?-|^- ?\+|[0-9] \+- [0-9]", text):
        raise UnreadableError(Message("reads-as-plus-or-minus"))
    if re.search(r"[0-9.](?: e ?[-+]? ?|e [-+]? ?|e[-+] )[0-9]", text):
        raise UnreadableError(Message("spaced-exponent", example=Expression("1.2e-3")))


def _quotient(match: re.Match[str], decimal: str) -> Amount | None:
    """`(15 kN)/(3 mm^2)`. None where it is not one quantity over another."""
    try:
        top, bottom = (_parsed(text, decimal, False) for text in (match[1], match[2] or match[3]))
    except UnreadableError:
        return None
    if not top.unit:
        return None
    value = exact_value(Bin("/", Num(str(top.value)), Num(str(bottom.value))))
    return Amount(value, f"({top.unit})/({bottom.unit})" if bottom.unit else top.unit, None)


def _is_literal(tree: Node) -> bool:
    """A number, perhaps times a power of ten."""
    match tree:
        case Neg(inner) | Bin("*", inner, Bin("^", Num("10"), Num() | Neg(Num()))):
            return _is_literal(inner)
    return isinstance(tree, Num)


def _readable(value: Fraction, figures: range | None) -> Decimal:
    number = Decimal(value.numerator) / Decimal(value.denominator)
    if figures is None or not value:
        return decimals.rounded(number, 7).normalize()
    return decimals.rounded(number, min(figures.start, 15))
