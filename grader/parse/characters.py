"""Turns the many ways of typing a sign, a power or a fraction into one."""

import re
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from fractions import Fraction

from generator.decimals import FROM_SUPERSCRIPT
from generator.errors import InputError
from generator.language.message import Message
from grader.parse.errors import UnreadableError

MAX_LENGTH = 300
_SAME = str.maketrans(
    {
        **dict.fromkeys("−–—‐‑‒﹣", "-"),
        **dict.fromkeys("×✕✖∗⨯", "*"),
        **dict.fromkeys("⋅∙•", "·"),
        **dict.fromkeys("÷∕⁄", "/"),
        **dict.fromkeys("º˚", "°"),
        **dict.fromkeys("’′", "'"),
        **dict.fromkeys("”″", '"'),
        **dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff\u00ad", None),
        "٫": ".",
        "ˆ": "^",
        "∆": "Δ",
    }
)
_RAISED = re.compile(r"[⁰¹²³⁴-⁻ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵖʳˢᵗᵘᵛʷˣʸᶻ]+")
_LOWERED_BASE = re.compile(r"(?<=log)([₀-₉]+)", re.IGNORECASE)
_VULGAR = re.compile(r"(?:(?<![0-9.,])([0-9]+) ?)?([¼-¾⅐-⅞])")


def normalised(text: str) -> str:
    if len(text) > MAX_LENGTH:
        raise UnreadableError(Message("answer-too-long", most=MAX_LENGTH))
    if not text.isascii():
        text = _RAISED.sub(_power, text.replace("ᵒ", "°"))
        text = _LOWERED_BASE.sub(r"_\1 ", text)
        text = _VULGAR.sub(_fraction, text)
        text = unicodedata.normalize("NFKC", text.translate(_SAME)).translate(_SAME)
        text = re.sub(r"\d", lambda m: str(int(m[0])), text)
    return " ".join(text.split()).replace("**", "^")


def _power(match: re.Match[str]) -> str:
    return f"^({match[0].translate(FROM_SUPERSCRIPT)})"


def _fraction(match: re.Match[str]) -> str:
    part = Fraction(unicodedata.numeric(match[2])).limit_denominator(10)
    return f"({match[1] or 0}+{part})"


@contextmanager
def for_student() -> Iterator[None]:
    """Turns a fault from the grammars that authors also use into one for the student."""
    try:
        yield
    except InputError as error:
        cause, mend = error.messages
        raise UnreadableError(Message("cannot-be-read", cause=cause, mend=mend)) from None
