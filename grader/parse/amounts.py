"""A typed number, or a piece of arithmetic, with or without a unit."""

import math
import re
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from generator import decimals
from generator.expr.arithmetic import FLOATS, Arithmetic, many_digits
from generator.expr.evaluate import compile_tree
from generator.expr.parser import Parser
from generator.expr.tokens import Token
from generator.expr.tree import Bin, Neg, Node, Num
from grader.parse import functions
from grader.parse.characters import for_student, normalised
from grader.parse.errors import UnreadableError
from grader.parse.functions import SPELLINGS
from grader.parse.mixed import read_mixed
from grader.parse.numerals import Numeral, figures_of, numeral_at, read_numeral, refuse_a_list

_MAX_BITS = 4000
_BEFORE_A_BRACKET = "|".join(
    spelling
    for function in functions.TYPED
    if function.needs_bracket
    for spelling in (function.name, *function.aliases)
)
_WORD = re.compile(rf"(?:log_[0-9]+|{_BEFORE_A_BRACKET})(?= ?\()|[^\W\d_]+(?:10(?=\())?|[%‰°\"']")
_UNIT_OPENING = re.compile(r"(?:(?<=[0-9.)]) \(?1 ?/|/)?[ (\[]*$")
_MINUTES = re.compile(r"(-?)([0-9]+) ?° ?([0-9]+(?:\.[0-9]+)?) ?'(?: ?([0-9]+(?:\.[0-9]+)?) ?\")?")
_CURRENCY = re.compile(r"(?:^|(?<=^-))(?:[$€£₹¥₦₱]|Rs\.?) ?| ?[$€£₹¥₦₱]$")
_PLAIN = re.compile(r"(-?([0-9]{1,15})(?:\.([0-9]{1,15}))?)(?: (.{1,20}))?")
_QUOTIENT = re.compile(r"\(([^()]+)\) ?/ ?(?:\(([^()]+)\)|([0-9.]+|pi|π))")
_SIGNED = re.compile(r"([-+]) ?\(([^()]+)\)")
_ALSO_UNITS = {spelling for function in functions.TYPED for spelling in function.also_units}
_ROOT_SIGNS = {function.radical: function.name for function in functions.TYPED if function.radical}
_DIGITS = 40
_DEGREES = [Token("sign", "*"), Token("name", "degree")]
_VALUES = {"pi": math.pi, "e": math.e, "degree": math.pi / 180}


class Amount(NamedTuple):
    value: Decimal | Fraction
    """Exact. A number that was written out is a Decimal, and arithmetic gives a Fraction."""
    unit: str
    """As typed. Empty if there is none."""
    figures: range | None
    """None for arithmetic, which has no significant figures to count."""

    @property
    def shown(self) -> str:
        return decimals.as_text(
            self.value if isinstance(self.value, Decimal) else _readable(self.value, self.figures)
        )


def _power(base: Fraction | float, exponent: Fraction | float) -> Fraction | float:
    if isinstance(base, Fraction) and isinstance(exponent, Fraction) and exponent.denominator == 1:
        bits = max(base.numerator.bit_length(), base.denominator.bit_length())
        if bits * abs(exponent) <= _MAX_BITS:
            return base**exponent.numerator
    result = math.pow(base, exponent)
    if base and not result:
        raise OverflowError
    return result


_EXACT = Arithmetic(Fraction, _power, FLOATS.functions)


def read_amount(typed: str, decimal: str = ".", money: bool = False) -> Amount:
    """With `money`, a currency sign before or after the number is passed over."""
    if (plain := _PLAIN.fullmatch(typed)) and (decimal == "." or plain[3] is None):
        written, whole, fraction, unit = plain.groups()  # most answers need no grammar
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
    text = _CURRENCY.sub("", text) if money else text
    if angle := _MINUTES.fullmatch(text):
        text = f"{angle[1]}({angle[2]}+{angle[3]}/60+{angle[4] or 0}/3600)°"
    if (match := _QUOTIENT.fullmatch(text)) and (quotient := _quotient(match, decimal)):
        return quotient
    refuse_a_list(text, decimal)
    if mixed := read_mixed(text, decimal):
        return Amount(_evaluate(Num(str(mixed[0]))), mixed[1], None)
    if (signed := _SIGNED.fullmatch(text)) and (inner := _parsed(signed[2], decimal, False)).unit:
        return inner._replace(value=-Fraction(inner.value)) if signed[1] == "-" else inner
    if re.fullmatch(r"\([^()]*[^()0-9]\)", text):
        text = text[1:-1]
    if re.search(r"[0-9]·[0-9]+(?![0-9]*\^)", text):
        raise UnreadableError("A raised dot between digits has two meanings. Use . or * instead.")
    if re.search(r"^\+ ?-|^- ?\+|[0-9] \+- [0-9]", text):
        raise UnreadableError("This reads as plus or minus. Give one answer, and nothing else.")
    if re.search(r"[0-9.](?: e ?[-+]? ?|e [-+]? ?|e[-+] )[0-9]", text):
        raise UnreadableError("A spaced e has two meanings. Close it up, as in 1.2e-3.")
    text = re.sub(r"(?<=[0-9.]) ?E ?([-+]?) ?(?=[0-9])", r"E\1", text)
    text = re.sub(r"(?<=[0-9.)]) ?[xX] ?(?=[0-9(])", "*", text)
    start = _start_of_unit(text)
    number, unit = text[:start].rstrip(), text[start:].strip()
    if unit:
        number = number.removesuffix("*").removesuffix("·")
    if not number:
        raise UnreadableError("This does not start with a number. Write it as in 12.5 kW.")
    numerals: list[Numeral] = []
    with for_student():
        tokens = _tokens(number, decimal, numerals.append)
        tree = Parser(tokens, relaxed=True, call=functions.call).expression()
    value = _evaluate(tree)
    figures = numerals[0].figures if _is_literal(tree) else None
    return Amount(value, unit, figures)


def _quotient(match: re.Match[str], decimal: str) -> Amount | None:
    """`(15 kN)/(3 mm^2)`. None where it is not one quantity over another."""
    try:
        top, bottom = (_parsed(text, decimal, False) for text in (match[1], match[2] or match[3]))
    except UnreadableError:
        return None
    if not top.unit:
        return None
    value = _evaluate(Bin("/", Num(str(top.value)), Num(str(bottom.value))))
    return Amount(value, f"({top.unit})/({bottom.unit})" if bottom.unit else top.unit, None)


def _start_of_unit(text: str) -> int:
    at = 0
    while word := _WORD.search(text, at):
        before, at = text[: word.start()], word.end()
        if word[0][0] == "π" and len(word[0]) > 1:
            at = word.start() + 1
        elif not _is_arithmetic(word[0], before, text[at:]):
            opening = _UNIT_OPENING.search(before)
            return opening.start() if opening else word.start()
    return len(text)


def _is_arithmetic(word: str, before: str, after: str) -> bool:
    if word in ("e", "E") and re.search("[0-9.]$", before):
        return re.match(r"[-+]?[0-9]|\^", after) is not None
    if word == "'":
        return before[-1:].isdigit() and after[:3].isdigit() and len(after) >= 3
    if word == "°":
        return before.count("(") > before.count(")") and after.startswith(")")
    if word in SPELLINGS or word.startswith(functions.LOG_WITH_BASE):
        return word.lower() not in _ALSO_UNITS or after.startswith("(")
    return word in ("pi", "Pi", "PI", "π", "e")


def _tokens(text: str, decimal: str, seen: Callable[[Numeral], None]) -> list[Token]:
    tokens: list[Token] = []
    at, commas = 0, decimal == "." and "," in text
    while at < len(text):
        char = text[at]
        if char in "0123456789.," and (
            match := numeral_at(text, at, commas and functions.comma_separates_arguments(tokens))
        ):
            seen(numeral := read_numeral(match, decimal))
            tokens.append(Token("number", numeral.text))
        elif match := _WORD.match(text, at):
            tokens += _word_tokens(match[0])
        else:
            tokens += sign_tokens(char)
        at = match.end() if match else at + 1
    return tokens


def _word_tokens(word: str) -> list[Token]:
    if word in SPELLINGS or word.startswith(functions.LOG_WITH_BASE):
        return [Token("function", SPELLINGS.get(word, word))]
    if word not in ("°", "e", "pi", "Pi", "PI", "π"):
        raise UnreadableError(f"'{word}' cannot be read here. Put a space before the unit.")
    return _DEGREES if word == "°" else [Token("name", "e" if word == "e" else "pi")]


def sign_tokens(char: str) -> list[Token]:
    if char == " ":
        return []
    if char in _ROOT_SIGNS:
        return [Token("function", _ROOT_SIGNS[char])]
    if char not in "+-*·/^()[]{}|,!":
        shown = char if char.isprintable() else f"U+{ord(char):04X}"
        raise UnreadableError(f"'{shown}' cannot be read here. Give one answer, and nothing else.")
    return [Token("sign", "*" if char == "·" else char)]


def _evaluate(tree: Node) -> Fraction:
    try:
        value = compile_tree(tree, _EXACT)(_VALUES)
        exact = value if isinstance(value, Fraction) else _refined(tree)
        if exact and not 1e-300 <= abs(float(exact)) <= 1e300:
            raise OverflowError
    except OverflowError:
        raise UnreadableError("This number is too large or too small to work out.") from None
    except ZeroDivisionError:
        raise UnreadableError("This divides by zero.") from None
    except ValueError:
        raise UnreadableError("This has no real value.") from None
    return exact


def _refined(tree: Node) -> Fraction:
    """To many digits, so that sin(π) is 0 and √2 is no float's neighbour."""
    found = []
    for digits in (_DIGITS + 10, 3 * _DIGITS):
        context, arithmetic = many_digits(digits)
        values = {"pi": +context.pi, "e": +context.e, "degree": context.pi / 180}
        found.append(compile_tree(tree, arithmetic)(values))
    rough, fine = map(abs, found)
    if fine < rough * 1e-20:  # noise from cancellation shrinks with more digits
        return Fraction(0)
    if fine > rough * 1e20 > 0:  # and a pole, such as tan(π/2), grows
        raise ValueError
    if fine and not 1e-300 <= fine <= 1e300:
        raise OverflowError
    return Fraction(context.nstr(found[1], _DIGITS))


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
