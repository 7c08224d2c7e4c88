"""Which encoding a class file is in. A code page is not marked, so it can only be guessed.

Each candidate is judged by how much its words look like people's names. General detectors need
running text, of which a roster has none.
"""

import codecs
import re
import unicodedata
from dataclasses import dataclass
from functools import cache
from itertools import pairwise

from generator.errors import InputError, Where
from generator.source.text import unicode_encoding
from problemsmith.classfiles.names import family_names, given_names

CODE_PAGES = {
    "cp1252": "Western European",
    "cp1250": "Central European",
    "cp1254": "Turkish",
    "cp1251": "Cyrillic",
    "mac-roman": "Western European, Mac",
    "cp850": "Western European, DOS",
    "cp1257": "Baltic",
    "iso8859-2": "Central European, ISO",
    "cp1253": "Greek",
    "cp1256": "Arabic",
    "cp1255": "Hebrew",
    "cp874": "Thai",
    "koi8-r": "Cyrillic, KOI8",
    "cp866": "Cyrillic, DOS",
    "gb18030": "Simplified Chinese",
    "cp950": "Traditional Chinese",
    "cp932": "Japanese",
    "cp949": "Korean",
}
"""The most likely first, which settles a tie."""
_WESTERN_HEAD_START = 0.2
_SAMPLE_LINES = 200
_WORD = re.compile(r"(?:[A-Za-z]|[^\x00-\x7f\s])+")
_UNIT_OR_SIGN = re.compile(r"(?:[cdkm]?m|ft|in|s)[²³]|[Nn]?[°º][CF]?|µ[A-Za-z]{1,2}|[±×·–—€£]")
_UTF8_LETTER = re.compile(rb"[A-Za-z][\xc3-\xc5][\x80-\xbf]|[\xc3-\xc5][\x80-\xbf][a-z]{2}")


@dataclass(frozen=True)
class Encoding:
    name: str = ""
    """Empty for a workbook."""
    warning: str = ""
    """Says that the encoding is a guess, if it is."""


def encoding_of(data: bytes, file: str, given: str = "") -> Encoding:
    """Text that is plainly Unicode is read as that, whatever was given."""
    given = _checked(given)
    unicode = unicode_encoding(data)
    if unicode and not (given.startswith("utf-16-") and unicode == "utf-8"):
        return Encoding(unicode)
    if given:
        _check_fits(data, file, given)
        return Encoding(given)
    lines = [line[:2000] for line in data.splitlines() if not line.isascii()][:_SAMPLE_LINES]
    texts = {name: text for name in CODE_PAGES if (text := _decoded(data, lines, name))}
    scores = {name: _likeness(text) for name, text in texts.items()}
    if "cp1252" in scores:
        scores["cp1252"] += _WESTERN_HEAD_START
    best = max(scores, key=scores.__getitem__)  # cp850 decodes any bytes
    is_multibyte = len(texts[best]) < len(b"\n".join(lines))
    if not is_multibyte and any(map(_is_utf8, lines)):
        line = data.decode("utf-8", "replace").partition("\ufffd")[0].count("\n") + 1
        mend = "Type the accented letters on this line again, and save it as UTF-8."
        raise InputError("the file mixes UTF-8 with another encoding", mend, Where(file, line))
    examples = ", ".join(list(dict.fromkeys(_accented_words(texts[best])))[:3])[:60]
    warning = (
        f"{file} is not Unicode. Its encoding is a guess, {best} ({CODE_PAGES[best]}), "
        f"which gives '{examples}'."
    )
    return Encoding(best, warning)


def _checked(name: str) -> str:
    if not name:
        return ""
    try:
        "a".encode(name)
        found = codecs.lookup(name).name
    except (LookupError, ValueError):
        found = ""
    if found in ("", "idna", "punycode", "unicode-escape", "raw-unicode-escape"):
        mend = f"Give one such as utf-8, {', '.join(CODE_PAGES)}."
        raise InputError(f"there is no encoding '{name[:40]}'", mend)
    return found


def _check_fits(data: bytes, file: str, given: str) -> None:
    try:
        data.decode(given)
    except UnicodeDecodeError as error:
        where = Where(file, data.count(b"\n", 0, error.start) + 1)
        mend = "Leave out --encoding to have it detected, or give the right one."
        raise InputError(f"the file's encoding is not {given}", mend, where) from None


def _decoded(data: bytes, lines: list[bytes], name: str) -> str:
    """The sampled lines, or nothing if the file cannot be in this encoding."""
    try:
        data.decode(name)
    except UnicodeDecodeError:
        return ""
    return b"\n".join(lines).decode(name, "ignore")


def _is_utf8(line: bytes) -> bool:
    return bool(_UTF8_LETTER.search(line.decode("utf-8", "ignore").encode()))


def _accented_words(text: str) -> list[str]:
    return [word for word in _WORD.findall(text) if not word.isascii()]


def _likeness(text: str) -> float:
    found = set(_accented_words(text))
    return sum(map(_word_likeness, found)) / len(found) if found else 0


def _word_likeness(word: str) -> float:
    """2 for a known name, up to 1 for a word spelled like one, and below 0 for a garbled one."""
    if _UNIT_OR_SIGN.fullmatch(word):
        return 2
    word = re.sub("[’‘“”«»–—]", "", word)
    if not all(unicodedata.category(letter)[0] in "LM" for letter in word):
        return -1
    if any(a.islower() and b.isupper() and not (a + b).isascii() for a, b in pairwise(word)):
        return -1
    if word.isascii():
        return 0.5
    lower = word.lower()
    if len(word) > 2 and (lower in given_names() or lower in family_names()):
        return 2 if word[0] == word[0].upper() else 1
    pieces = _pieces(lower)
    share = len(pieces & _pieces_of_names()) / len(pieces) if pieces else 0
    if unicodedata.east_asian_width(word[0]) == "W":
        return 2 * share
    return share if word[0] == word[0].upper() else share * 0.8


def _pieces(word: str) -> set[str]:
    """The runs of two and three letters that are not ASCII, or each East Asian character."""
    if unicodedata.east_asian_width(word[0]) == "W":
        return set(word)
    edged = f" {word} "
    runs = (edged[at : at + size] for size in (2, 3) for at in range(len(edged) - size + 1))
    return {run for run in runs if not run.isascii()}


@cache
def _pieces_of_names() -> frozenset[str]:
    names = (name for name in given_names() | family_names() if not name.isascii())
    return frozenset(piece for name in names for piece in _pieces(name))
