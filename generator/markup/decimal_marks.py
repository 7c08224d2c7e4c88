"""Gives the numbers that an author typed into prose the reader's decimal mark.

An author types a point, as everywhere else in a template. It is left alone only where it is no
decimal mark: in a date or a version, a time of day, a reference such as `Table 3.2`, and code.
"""

import re
from collections.abc import Callable

from generator.language.locale import Locale
from generator.markup.inline import Inline, Line, Maths, Text

# An author may write in any language, whatever the language of the catalogue.
_WORDS_BEFORE_A_REFERENCE = """
    annex appendix article chapter ch class clause eq eqn equation example exercise fig figure grade
    item no paragraph problem question rule sec section step table theorem version
    abb abbildung abschnitt aufgabe gl gleichung kapitel tabelle
    annexe chapitre équation exercice tableau
    capítulo ecuación ejercicio equação figura sección seção tabela tabla
    capitolo equazione sezione tabella
""".split()  # noqa: SIM905 (a list of quoted words would fill a page)
_NUMBERED = r"\(?[0-9]+(?:\.[0-9]+)+[a-z]?\)?"
_REFERENCE = (
    rf"(?:\b(?i:{'|'.join(_WORDS_BEFORE_A_REFERENCE)})(?:e?s|en|n)?\.?\s|§§?\s?){_NUMBERED}"
    rf"(?:(?:,\s|\s?[-–]\s?|,?\s(?:and|or|to|und|et|y|e)\s){_NUMBERED})*"
)
_CODE_NAME = r"\b[^\W\dx]+[0-9][0-9.]*"
_TIME_OF_DAY = r"\b[0-9]{1,2}\.[0-5][0-9]\s?(?:am|pm|a\.m\.|p\.m\.|Uhr)(?!\w)"
_DATE_OR_VERSION = r"[0-9]+(?:\.[0-9]+){2,}"
_GROUPED_NUMBER = r"\b[1-9][0-9]{0,2}(?:(?:,[0-9]{3})+\.|(?:\.[0-9]{3})+,)[0-9]+(?![0-9.])"
_PLAIN = r"[-−+]?[0-9]*\.?[0-9]+"
_LIST = rf"(?<=[(\[{{])\s*{_PLAIN}(?:\s*,\s*{_PLAIN})+\s*(?=[)\]]|\\}}|\\right)"
_NUMBER = r"[0-9]+\.[0-9]+|(?<![\w.)\]])\.[0-9]+"
_TO_CONVERT = rf"(?P<list>{_LIST})|{_DATE_OR_VERSION}|{_GROUPED_NUMBER}|(?P<number>{_NUMBER})"
# Whatever must be left alone is matched first, so that no number is found inside it.
_IN_TEXT = re.compile(rf"{_REFERENCE}|{_CODE_NAME}|{_TIME_OF_DAY}|{_TO_CONVERT}")
_IN_MATHS = re.compile(rf"\\(?:text|operatorname)\s*\{{[^}}]*\}}|{_TO_CONVERT}")
_THOUSANDS = re.compile(r"(?<![0-9.,])[1-9][0-9]{0,2}(?:,[0-9]{3}|\.[0-9]{2}0)(?![0-9]|[.,][0-9])")


def line_with_decimal_marks(line: Line, locale: Locale) -> Line:
    if locale.decimal == ".":
        return line
    return tuple(_inline_with_decimal_marks(inline, locale) for inline in line)


def maths_with_decimal_marks(latex: str, locale: Locale) -> str:
    if locale.decimal == ".":
        return latex
    return _IN_MATHS.sub(lambda found: _converted(found, locale.with_decimal_mark_in_latex), latex)


def may_be_thousands(text: str) -> list[str]:
    """Numbers that a reader of decimal commas could take for a thousand times less than is meant.

    `1,250` is one. So is `1.250`, whose last zero would be needless in a decimal.
    """
    return _THOUSANDS.findall(text)


def _inline_with_decimal_marks(inline: Inline, locale: Locale) -> Inline:
    if isinstance(inline, Maths):
        return Maths(maths_with_decimal_marks(inline.latex, locale))
    if inline.style == "code":
        return inline
    text = _IN_TEXT.sub(lambda found: _converted(found, locale.with_decimal_mark), inline.text)
    return Text(text, inline.style)


def _converted(found: re.Match[str], with_decimal_mark: Callable[[str], str]) -> str:
    if found["list"] and "." in found[0]:
        numbers = [_with_leading_zero(each.strip()) for each in found[0].split(",")]
        return "; ".join(map(with_decimal_mark, numbers))
    return with_decimal_mark(_with_leading_zero(found[0])) if found["number"] else found[0]


def _with_leading_zero(number: str) -> str:
    return re.sub(r"(?<![0-9])\.", "0.", number)
