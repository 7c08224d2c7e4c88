"""The fields of Moodle's cloze questions, and the way in which its reports echo them."""

import math
import re
from collections.abc import Sequence
from fractions import Fraction

from generator.model.fields import LETTERS
from problemsmith.exports.answer_ranges import credited_ranges, digits
from problemsmith.exports.markup import LmsHtml
from problemsmith.exports.tasks import LmsBox, LmsField, LmsMenu

_MOST_WEIGHT = 50_000
"""Moodle stores a question's total in five digits."""
_ESCAPES = str.maketrans({"&": "&amp;", "}": r"\}", "#": r"\#", "~": "&#126;"})


def weights(marks: Sequence[float]) -> list[int]:
    """Whole numbers in the same proportion. With any other weight, Moodle prints the key."""
    shares = [Fraction(each).limit_denominator(10_000) for each in marks]
    scale = min(Fraction(math.lcm(*(s.denominator for s in shares))), _MOST_WEIGHT / sum(shares))
    return [max(1, round(share * scale)) for share in shares]


def field(field: LmsField, weight: int, backend: LmsHtml) -> str:
    if isinstance(field, LmsBox):
        return f"{{{weight}:NUMERICAL:{'~'.join(_numbers(field, backend))}}}"
    kind = "MULTIRESPONSE" if field.multiple else f"MULTICHOICE_{'V' if field.lettered else 'H'}"
    return f"{{{weight}:{kind}:{'~'.join(_options(field, backend))}}}"


def _numbers(box: LmsBox, backend: LmsHtml) -> list[str]:
    return [
        _answer(each.credit, f"{digits(each.centre)}:{digits(each.margin)}", each.feedback, backend)
        for each in (*credited_ranges(box.key), *box.mistakes())
    ]


def _options(menu: LmsMenu, backend: LmsHtml) -> list[str]:
    answers = []
    wrong_credit = -1 if menu.multiple else 0
    for text, option in zip(menu.options_html(backend).values(), menu.options, strict=True):
        # A report puts "; " between answers, so an invisible mark tells the option's own apart.
        text = re.sub(r";(?=\s+(?:[A-H]\.|\S+\s?[0-9]+\s?:))", ";\u2060", text)
        # It also drops all that follows a "<", unless a space does.
        text = re.sub("&lt;(?! )", "&lt; ", text)
        credit = 1 if option.right else wrong_credit
        answers.append(_answer(credit, _escaped(text), option.feedback, backend))
    return answers


def _answer(credit: float, text: str, feedback: str, backend: LmsHtml) -> str:
    share = "=" if credit == 1 else f"%{100 * credit:.5f}".rstrip("0").rstrip(".") + "%"
    return share + text + (f"#{_escaped(backend.escape(feedback))}" if feedback else "")


def _escaped(markup: str) -> str:
    """Moodle undoes one round of entities here. A last backslash would hide the closing brace."""
    escaped = markup.translate(_ESCAPES)
    return f"{escaped} " if markup.endswith(("\\", "&")) else escaped


def split_response(cell: str, count: int) -> list[str] | None:
    """The fields of `part 1: 12.5; part 2: `, in any language. None if they cannot be told."""
    first = re.match(r"(\D*)1(\D*?[:：])", cell)
    if not first:
        return None
    before, after = map(re.escape, first.groups())
    pieces = re.split(rf"; {before}([0-9]+){after}", cell[first.end() :])
    if pieces[1::2] != [str(number) for number in range(2, count + 1)]:
        return None
    return [piece.strip() for piece in pieces[::2]]


def ticked(response: str) -> str:
    """The letters of the options that a response repeats."""
    return "".join(re.findall(rf"(?:^|; )([{LETTERS}])\.\s", response))
