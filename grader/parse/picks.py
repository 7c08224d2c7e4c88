"""Yes or no, and the letters of a choice."""

import re
from collections.abc import Sequence

from generator.model.variant import LETTERS
from grader.parse.characters import normalised
from grader.parse.errors import UnreadableError

_YES_NO = {
    **dict.fromkeys(("yes", "y", "true", "t"), True),
    **dict.fromkeys(("no", "n", "false", "f"), False),
}


def read_yes_no(typed: str) -> bool:
    word = normalised(typed).lower().strip(".! ")
    if word not in _YES_NO:
        raise UnreadableError("This cannot be read. Answer yes or no.")
    return _YES_NO[word]


def read_picks(typed: str, options: Sequence[str], multiple: bool) -> frozenset[int]:
    """`B`, `(b)`, `A, C` or `AC`; or one option's own text, as a form records it."""
    text, letters = _folded(typed), LETTERS[: len(options)].lower()
    marks = re.sub(r"\band\b|[\s,;&+/().]", "", text)
    named = {i for i, option in enumerate(options) if text == _folded(option[:280])}
    lettered = marks and len(set(marks)) == len(marks) and all(mark in letters for mark in marks)
    if lettered and not (named and len(marks) > 1):
        picks = frozenset(map(letters.index, marks))
    elif len(named) == 1:
        picks = frozenset(named)
    else:
        raise UnreadableError(
            f"This cannot be read. Give a letter from A to {letters[-1].upper()}."
        )
    if len(picks) > 1 and not multiple:
        raise UnreadableError("This names several options. Choose one.")
    return picks


def _folded(text: str) -> str:
    return normalised(text).lower().rstrip(".")
