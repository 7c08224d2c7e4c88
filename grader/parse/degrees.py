"""Degree signs in typed text: `36°52'12"`, `90° - 53.13°` and `sin(30)°`."""

import re

from grader.parse import angles

_MARK = r" ?(?:°|deg(?:ree)?s?(?![^\W\d]))"
_PART = r"[0-9]+(?:[.,][0-9]+)?"
_WITH_MINUTES = re.compile(
    rf"(?<![0-9.,])([0-9]+){_MARK} ?({_PART}) ?(?:'|min(?:ute)?s?(?![^\W\d]))"
    rf"(?: ?({_PART}) ?(?:\"|''|sec(?:ond)?s?$|s$|$))?"
)
_HYPHENATED = re.compile(r"(-?[0-9]{1,3})-([0-5]?[0-9])(?:-([0-5]?[0-9](?:[.,][0-9]+)?))?")
_AFTER_A_TERM = re.compile(rf"(?<=[0-9.)]){_MARK}(?= ?(?:[-+)]|[*/] ?[0-9]|$))")
_IN_A_DIVISOR = re.compile(rf"[/^] ?[0-9.,]+{_MARK}")
_PER_DEGREE = re.compile(rf"[^°]*{_MARK}-[12]")
_AFTER_A_CALL = re.compile(rf"({angles.FUNCTION})(\([^()]*\)){_MARK}(?! ?[CFKR]\b)")


def with_minutes_added(text: str) -> str:
    """With each angle in degrees, minutes and seconds written as a sum of degrees."""
    return _WITH_MINUTES.sub(lambda m: f"({m[1]}+{m[2]}/60+{m[3] or 0}/3600)°", text)


def from_hyphens(number: str) -> str | None:
    """A surveyor's `216-52-12` with its signs. None if the number does not have that form."""
    match = _HYPHENATED.fullmatch(number)
    return f"{match[1]}°{match[2]}'{match[3] or 0}\"" if match else None


def sum_without_signs(text: str) -> str | None:
    """`90 - 53.13` for `90° - 53.13°`. None unless arithmetic goes on after a degree sign."""
    marks = [
        mark
        for mark in _AFTER_A_TERM.finditer(text)
        if not angles.ends_in_an_angle(text[: mark.start()])
    ]
    if not marks or marks[0].end() == len(text):
        return None
    if _IN_A_DIVISOR.search(text) or _PER_DEGREE.fullmatch(text):
        return None
    for mark in reversed(marks):
        text = text[: mark.start()] + text[mark.end() :]
    return text


def moved_into_calls(text: str) -> str:
    """With `sin(30)°` written as the sine of 30°."""
    return _AFTER_A_CALL.sub(r"\1(\2°)", text)
