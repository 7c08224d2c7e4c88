"""Keeps a character that one student typed from stopping the PDFs of a whole class."""

from functools import lru_cache
from pathlib import Path

from generator.errors import InputError


def printable(text: str, fonts: tuple[Path, ...]) -> str:
    """The text, with a code such as `[U+1F600]` in place of each character that no font has."""
    return "".join(char if _can_be_set(char, fonts) else f"[U+{ord(char):04X}]" for char in text)


@lru_cache(maxsize=4096)
def _can_be_set(char: str, fonts: tuple[Path, ...]) -> bool:
    if char.isascii() and (char.isprintable() or char in "\t\r\n"):
        return True
    from generator.render.pdf import compile_pdf  # Typst is slow to import.
    from generator.render.typst import Typst

    try:
        compile_pdf(f"x {Typst().escape(char)} x", fonts)
    except (InputError, UnicodeError):
        return False
    return True
