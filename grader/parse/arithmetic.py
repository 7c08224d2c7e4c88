"""Tells a typed number or sum from the unit that follows it, and splits it into tokens."""

import re
from collections.abc import Sequence

from generator.expr.tokens import Token
from generator.language.message import Message
from grader.parse import angles, functions
from grader.parse.errors import UnreadableError
from grader.parse.functions import SPELLINGS
from grader.parse.numerals import Numeral, numeral_at, read_numeral

_BEFORE_A_BRACKET = "|".join(
    spelling
    for function in functions.TYPED
    if function.needs_bracket
    for spelling in (function.name, *function.aliases)
)
_WORD = re.compile(rf"log_[0-9]+|(?i:{_BEFORE_A_BRACKET})(?= ?\()|[^\W\d_]+(?:10(?=\())?|[%‰°\"']")
_UNIT_OPENING = re.compile(r"(?:(?<=[0-9.)]) \(?1 ?/|/)?[ (\[]*$")
_TEMPERATURE_SCALE = re.compile(r"[CFKR]\b")
_ALSO_UNITS = {spelling for function in functions.TYPED for spelling in function.also_units}
_ROOT_SIGNS = {function.radical: function.name for function in functions.TYPED if function.radical}
_PI = ("pi", "Pi", "PI", "π")
_PERCENTAGE = re.compile(r"([0-9.]+(?:,[0-9]+)?) ?%(?= ?(?:[-+*)]|/ ?[0-9]))")
_PERCENTAGE_ALONE = re.compile(r"[-+]? ?\(-?[0-9.,]+ ?%\)(?: ?/[^%]*)?")


def with_percentages_as_fractions(text: str) -> str:
    """Inside brackets, as in `1000(1+7%)^10`, a percent sign is arithmetic and not the unit."""
    if "%" not in text or _PERCENTAGE_ALONE.fullmatch(text):
        return text

    def fraction(match: re.Match[str]) -> str:
        before = text[: match.start()]
        is_inside = before.count("(") > before.count(")")
        is_exponent = re.search(r"(?:[0-9][eE]|\^)[-+]?$", before)
        return f"({match[1]}/100)" if is_inside and not is_exponent else match[0]

    return _PERCENTAGE.sub(fraction, text)


def start_of_unit(text: str) -> int:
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
    if word.lower() in (*angles.DEGREE_WORDS, *angles.RADIAN_WORDS):
        return angles.ends_in_an_angle(before) and not _TEMPERATURE_SCALE.match(after)
    if word in SPELLINGS or word.startswith(functions.LOG_WITH_BASE):
        return word.lower() not in _ALSO_UNITS or after.startswith("(")
    return word in (*_PI, "e")


def tokenise(text: str, decimal: str) -> tuple[list[Token], list[Numeral]]:
    """The tokens, and the numbers among them with their significant figures."""
    tokens: list[Token] = []
    numerals: list[Numeral] = []
    at = 0
    while at < len(text):
        if match := number_at(text, at, tokens, decimal):
            numeral = read_numeral(match, decimal)
            numerals.append(numeral)
            tokens.append(Token("number", numeral.text))
        elif match := _WORD.match(text, at):
            if match[0].lower() in angles.DEGREE_WORDS:
                tokens = angles.with_degree_sign(tokens)
            elif match[0].lower() not in angles.RADIAN_WORDS:
                tokens.append(_word_token(match[0]))
        else:
            tokens += sign_tokens(text[at], tokens)
        at = match.end() if match else at + 1
    return tokens, numerals


def number_at(text: str, at: int, before: list[Token], decimal: str) -> re.Match[str] | None:
    """The number that starts here, if one does."""
    if text[at] not in "0123456789.,":
        return None
    separates = "," in text and functions.comma_separates_arguments(before, text[at:], decimal)
    return numeral_at(text, at, separates)


def _word_token(word: str) -> Token:
    if word in SPELLINGS or word.startswith(functions.LOG_WITH_BASE):
        return Token("function", SPELLINGS.get(word, word))
    if word not in (*_PI, "e"):
        raise UnreadableError(Message("word-inside-number", typed=word))
    return Token("name", "e" if word == "e" else "pi")


def sign_tokens(char: str, before: Sequence[Token] = ()) -> list[Token]:
    if char == ";" and functions.takes_several_arguments(before):  # As in log(8;2).
        return [Token("sign", ",")]
    if char == " ":
        return []
    if char in _ROOT_SIGNS:
        return [Token("function", _ROOT_SIGNS[char])]
    if char not in "+-*·/^()[]{}|,!":
        shown = char if char.isprintable() else f"U+{ord(char):04X}"
        raise UnreadableError(Message("unreadable-character", typed=shown))
    return [Token("sign", "*" if char == "·" else char)]
