"""The writing systems that the main fonts lack, and the fonts that usually have them."""

import unicodedata
from dataclasses import dataclass
from functools import cache


@dataclass(frozen=True)
class WritingSystem:
    name: str
    fonts: tuple[str, ...]
    """Noto's first, then those that Windows and macOS come with."""
    package: str = "fonts-noto-core"
    shaping: str = ""
    """fontspec's name for it, where letters join or change order."""
    right_to_left: bool = False


def _shaped(name: str, *others: str, right_to_left: bool = False) -> WritingSystem:
    fonts = (f"Noto Serif {name}", f"Noto Sans {name}", *others)
    return WritingSystem(name, fonts, shaping=name, right_to_left=right_to_left)


def _east_asian(name: str, region: str, *others: str) -> WritingSystem:
    fonts = (f"Noto Serif CJK {region}", f"Noto Sans CJK {region}", *others)
    return WritingSystem(name, fonts, "fonts-noto-cjk")


_GENERAL = WritingSystem("Other", ("Noto Serif", "DejaVu Serif", "Times New Roman", "DejaVu Sans"))
_CHINESE = _east_asian("Chinese", "SC", "Microsoft YaHei", "Songti SC")
_JAPANESE = _east_asian("Japanese", "JP", "Yu Gothic", "Hiragino Sans")
_BY_NAME = {
    **dict.fromkeys(("CJK", "IDEOGRAPHIC", "FULLWIDTH"), _CHINESE),
    **dict.fromkeys(("HIRAGANA", "KATAKANA", "KATAKANA-HIRAGANA", "HALFWIDTH"), _JAPANESE),
    "HANGUL": _east_asian("Korean", "KR", "Malgun Gothic", "Apple SD Gothic Neo"),
    "ARABIC": _shaped("Arabic", "Arial", right_to_left=True),
    "HEBREW": _shaped("Hebrew", "Arial", right_to_left=True),
    **{
        name.upper(): _shaped(name, "Nirmala UI", f"{name} Sangam MN")
        for name in (
            *("Devanagari", "Bengali", "Gurmukhi", "Gujarati", "Oriya"),
            *("Tamil", "Telugu", "Kannada", "Malayalam", "Sinhala"),
        )
    },
    **{name.upper(): _shaped(name, "Leelawadee UI") for name in ("Thai", "Lao", "Khmer")},
    **{name.upper(): _shaped(name, "Sylfaen") for name in ("Armenian", "Georgian")},
    "ETHIOPIC": _shaped("Ethiopic", "Ebrima"),
    "MYANMAR": _shaped("Myanmar", "Myanmar Text"),
}
_VIETNAMESE = "ƠơƯư"
_PUNCTUATION = "–—‘’“”„…€•"


@cache
def writing_system_of(char: str) -> WritingSystem | None:
    """None for a character that Latin Modern has."""
    if char < "\u0180" or "\u1ea0" <= char <= "\u1ef9" or char in _VIETNAMESE + _PUNCTUATION:
        return None
    return _BY_NAME.get(unicodedata.name(char, "?").split()[0], _GENERAL)
