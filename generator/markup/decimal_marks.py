"""Gives the numbers that an author typed into prose the reader's decimal mark.

A point is left alone wherever it may be something else: in `1.250`, which to the reader may
already be a whole number, in a date, in a reference such as `Table 3.2`, and in code.
"""

import re

from generator.language.locale import Locale
from generator.markup.inline import Inline, Line, Maths, Text

_NUMBER = r"(?<![0-9.,])(?![1-9][0-9]{0,2}\.[0-9]{3}(?![0-9]))[0-9]+\.[0-9]+(?![0-9]|[.,][0-9])"
_REFERENCE = r"(?:\b[A-ZÀ-Þ]\w+\.?\s|§\s?|[^\W\d])[0-9][0-9.]*"
# Whatever must be left alone is matched first, so that no number is found inside it.
_IN_TEXT = re.compile(rf"{_REFERENCE}|(?P<number>{_NUMBER})")
_IN_MATHS = re.compile(rf"\\(?:text|operatorname)\s*\{{[^}}]*\}}|(?P<number>{_NUMBER})")


def line_with_mark(line: Line, locale: Locale) -> Line:
    return tuple(_inline_with_mark(inline, locale) for inline in line)


def maths_with_mark(latex: str, locale: Locale) -> str:
    return _IN_MATHS.sub(lambda m: locale.with_mark_in_latex(m[0]) if m["number"] else m[0], latex)


def _inline_with_mark(inline: Inline, locale: Locale) -> Inline:
    if isinstance(inline, Maths):
        return Maths(maths_with_mark(inline.latex, locale))
    if inline.style == "code":
        return inline
    text = _IN_TEXT.sub(lambda m: locale.with_mark(m[0]) if m["number"] else m[0], inline.text)
    return Text(text, inline.style)
