"""Splits a written unit into its words and their powers, before any word is looked up."""

import re
from fractions import Fraction
from typing import NamedTuple

from generator.errors import InputError
from generator.language.message import Message

_TOKEN = re.compile(
    r"""(?P<word>(?:[^\W\d]|°)(?:H2O|[^\W\d]|°)*|[%‰"'])
    (?P<attached>-?[0-9]+(?![0-9]*\^))?
    |\^\s*(?:[({]\s*(?P<group>[-+]?\s*[0-9]+(?:\.[0-9]+|/[1-9][0-9]*)?)\s*[)}]
        |(?P<power>[-+]?\s*[0-9]+(?:\.[0-9]+)?))
    |(?P<number>10(?=\s*\^)|10*(?![0-9.]))
    |(?P<sign>[*/()·.-])
    |(?P<other>\S)""",
    re.VERBOSE,
)
_ROOT = re.compile(r"√([^\W\d]+)")
_BEFORE = {"square": 2, "sq": 2, "cubic": 3, "cu": 3}
_AFTER = {"squared": 2, "cubed": 3}
_MAX_POWER = 24
_MAX_FACTORS = 12


class Factor(NamedTuple):
    word: str
    """A unit's word, or the digits of a power of ten."""
    power: Fraction


def factors(text: str, loose: bool = True) -> list[Factor]:
    """With `loose`, a word after a slash stays below it until a `*`: `J/kg K` is J/(kg K)."""
    reader = _Reader(text, loose)
    found = reader.product()
    if reader.tokens:
        raise reader.fault()
    if len(found) > _MAX_FACTORS or any(abs(factor.power) > _MAX_POWER for factor in found):
        raise InputError(
            Message("unit-too-complicated", typed=text), Message("write-it-more-simply")
        )
    return found


def _raised(found: list[Factor], power: Fraction | int) -> list[Factor]:
    return [Factor(word, own * power) for word, own in found]


class _Reader:
    def __init__(self, text: str, loose: bool) -> None:
        self._text = text
        self._loose = loose
        self.tokens: list[tuple[str, str]] = []
        for match in _TOKEN.finditer(
            _ROOT.sub(r" \1^0.5", text.replace("**", "^").replace("_per_", "/"))
        ):
            if word := match["word"]:
                self.tokens.append(("sign", "/") if word.lower() == "per" else ("word", word))
            if power := match["attached"] or match["group"] or match["power"]:
                self.tokens.append(("power", "".join(power.split())))
            elif not word:
                self.tokens.append((str(match.lastgroup), match[0]))
        if len(self.tokens) > 5 * _MAX_FACTORS:
            raise self.fault()
        self.tokens.reverse()  # The next token is then the last, and can be popped.

    def fault(self) -> InputError:
        return InputError(Message("not-a-unit", typed=self._text), Message("how-to-write-units"))

    def _take(self, kind: str, *texts: str) -> str | None:
        if not self.tokens or self.tokens[-1][0] != kind:
            return None
        if texts and self.tokens[-1][1] not in texts:
            return None
        return self.tokens.pop()[1]

    def product(self) -> list[Factor]:
        side = -1 if self._take("sign", "/") else 1
        found = _raised(self._power(), side)
        while self.tokens and self.tokens[-1] != ("sign", ")"):
            sign = self._take("sign", "*", "/", "·", ".", "-")
            if sign not in ("*", "/") and self.tokens and self.tokens[-1][0] == "number":
                raise self.fault()
            if sign == "/":
                side = -1
            elif sign == "*" or not self._loose:
                side = 1
            found += _raised(self._power(), side)
        return found

    def _power(self) -> list[Factor]:
        if before := self._take("word", *_BEFORE):
            self._take("sign", ".")
            return _raised(self._atom(), _BEFORE[before])
        found = self._atom()
        if power := self._take("power"):
            return _raised(found, Fraction(power))
        if after := self._take("word", *_AFTER):
            return _raised(found, _AFTER[after])
        return found

    def _atom(self) -> list[Factor]:
        if word := self._take("word") or self._take("number"):
            return [Factor(word, Fraction(1))]
        if self._take("sign", "("):
            found = self.product()
            if self._take("sign", ")"):
                return found
        raise self.fault()
