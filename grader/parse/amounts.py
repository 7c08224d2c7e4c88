"""A typed number, or a piece of arithmetic, with or without a unit."""

import re
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from generator import decimals
from generator.expr.parser import Parser
from generator.expr.tokens import Token
from generator.expr.tree import Bin, Neg, Node, Num
from generator.language.message import Expression, Message
from grader.parse import functions
from grader.parse.characters import for_student, normalised
from grader.parse.errors import UnreadableError
from grader.parse.exact import exact_value
from grader.parse.functions import SPELLINGS
from grader.parse.mixed import read_mixed
from grader.parse.numerals import Numeral, figures_of, numeral_at, read_numeral, refuse_a_list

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
_DEGREES = [Token("sign", "*"), Token("name", "degree")]


class Amount(NamedTuple):
    value: Decimal | Fraction
    """Exact. A number that was written out is a Decimal, and arithmetic gives a Fraction."""
    unit: str
    """As typed. Empty if there is none."""
    figures: range | None
    """None for arithmetic, which has no significant figures to count."""

    @property
    def rounded(self) -> Decimal:
        """The number to show the student as the reading of their answer."""
        if isinstance(self.value, Decimal):
            return self.value
        return _readable(self.value, self.figures)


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
    text = _CURRENCY.sub("", text) if money else text
    if angle := _MINUTES.fullmatch(text):
        text = f"{angle[1]}({angle[2]}+{angle[3]}/60+{angle[4] or 0}/3600)°"
    if (match := _QUOTIENT.fullmatch(text)) and (quotient := _quotient(match, decimal)):
        return quotient
    refuse_a_list(text, decimal)
    if mixed := read_mixed(text, decimal):
        return Amount(exact_value(Num(str(mixed[0]))), mixed[1], None)
    if (signed := _SIGNED.fullmatch(text)) and (inner := _parsed(signed[2], decimal, False)).unit:
        return inner._replace(value=-Fraction(inner.value)) if signed[1] == "-" else inner
    if re.fullmatch(r"\([^()]*[^()0-9]\)", text):
        text = text[1:-1]
    _refuse_two_meanings(text)
    text = re.sub(r"(?<=[0-9.]) ?E ?([-+]?) ?(?=[0-9])", r"E\1", text)
    text = re.sub(r"(?<=[0-9.)]) ?[xX] ?(?=[0-9(])", "*", text)
    start = _start_of_unit(text)
    number, unit = text[:start].rstrip(), text[start:].strip()
    if unit:
        number = number.removesuffix("*").removesuffix("·")
    if not number:
        raise UnreadableError(Message("no-leading-number", example=Decimal("12.5")))
    tokens, numerals = _tokens(number, decimal)
    with for_student():
        tree = Parser(tokens, relaxed=True, call=functions.call).expression()
    value = exact_value(tree)
    figures = numerals[0].figures if _is_literal(tree) else None
    return Amount(value, unit, figures)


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
    """Whether the word belongs to the number, rather than starting the unit."""
    if word in ("e", "E") and re.search("[0-9.]$", before):
        return re.match(r"[-+]?[0-9]|\^", after) is not None
    if word == "'":  # It may separate thousands, as in 1'200.
        return before[-1:].isdigit() and after[:3].isdigit() and len(after) >= 3
    if word == "°":
        return before.count("(") > before.count(")") and after.startswith(")")
    if word in SPELLINGS or word.startswith(functions.LOG_WITH_BASE):
        return word.lower() not in _ALSO_UNITS or after.startswith("(")
    return word in ("pi", "Pi", "PI", "π", "e")


def _tokens(text: str, decimal: str) -> tuple[list[Token], list[Numeral]]:
    """The tokens, and the numbers among them with their significant figures."""
    tokens: list[Token] = []
    numerals: list[Numeral] = []
    at, commas = 0, decimal == "." and "," in text
    while at < len(text):
        char = text[at]
        if char in "0123456789.," and (
            match := numeral_at(text, at, commas and functions.comma_separates_arguments(tokens))
        ):
            numeral = read_numeral(match, decimal)
            numerals.append(numeral)
            tokens.append(Token("number", numeral.text))
        elif match := _WORD.match(text, at):
            tokens += _word_tokens(match[0])
        else:
            tokens += sign_tokens(char)
        at = match.end() if match else at + 1
    return tokens, numerals


def _word_tokens(word: str) -> list[Token]:
    if word in SPELLINGS or word.startswith(functions.LOG_WITH_BASE):
        return [Token("function", SPELLINGS.get(word, word))]
    if word not in ("°", "e", "pi", "Pi", "PI", "π"):
        raise UnreadableError(Message("word-inside-number", typed=word))
    return _DEGREES if word == "°" else [Token("name", "e" if word == "e" else "pi")]


def sign_tokens(char: str) -> list[Token]:
    if char == " ":
        return []
    if char in _ROOT_SIGNS:
        return [Token("function", _ROOT_SIGNS[char])]
    if char not in "+-*·/^()[]{}|,!":
        shown = char if char.isprintable() else f"U+{ord(char):04X}"
        raise UnreadableError(Message("unreadable-character", typed=shown))
    return [Token("sign", "*" if char == "·" else char)]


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
