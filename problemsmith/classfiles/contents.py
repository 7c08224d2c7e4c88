"""What a column's values look like, whatever its heading says."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from enum import Enum, auto
from functools import cached_property
from itertools import pairwise

from problemsmith.classfiles.names import is_name

_SAMPLE = 200
_COMPACT_DATE = re.compile("(?:19|20)[0-9]{2}(?:0[1-9]|1[0-2])(?:0[1-9]|[12][0-9]|3[01])")
_DAY, _MONTH = "(?:0?[1-9]|[12][0-9]|3[01])", "(?:0?[1-9]|1[0-2])"
_YEAR_LAST_DATE = re.compile(f"(?:{_DAY}{_MONTH}|{_MONTH}{_DAY})(?:19|20)[0-9]{{2}}")


class Shape(Enum):
    EMPTY = auto()
    ADDRESS = auto()
    DATE = auto()
    PHONE = auto()
    NUMBER = auto()
    """A whole number."""
    DECIMAL = auto()
    CODE = auto()
    """One word with a digit in it, such as `B2401`."""
    WORDS = auto()
    """Letters, with no more punctuation than a name has."""
    OTHER = auto()


_PATTERNS = {
    Shape.EMPTY: r"-?",
    Shape.ADDRESS: r"[^@\s]+@[^@\s]+",
    Shape.DATE: r"(?:[0-9]{4}[-/.][01]?[0-9][-/.][0-3]?[0-9]"
    r"|[0-3]?[0-9][-/.][0-3]?[0-9][-/.](?:[0-9]{2}){1,2}"
    r"|[0-3]?[0-9][- ][^\W\d]{3,9}[- ][0-9]{2,4})(?:[ T,].*)?|[0-9]{1,2}:[0-9:]{2,5}",
    Shape.PHONE: r"[+(][0-9 ()-]{7,}|[0-9]{3}[-. ][0-9]{3}[-. ][0-9]{4}|(?:[0-9]{2} ){4}[0-9]{2}",
    Shape.NUMBER: r"[0-9]+|[0-9](?:[.,][0-9]+)?E\+[0-9]+",
    Shape.DECIMAL: r"-?[0-9]*[.,]?[0-9]+ ?%?",
    Shape.CODE: r"(?=.*[0-9])#?\w[\w./-]{1,39}",
}


def shape_of(text: str) -> Shape:
    if len(text) > 200:
        return Shape.OTHER
    for shape, pattern in _PATTERNS.items():
        if re.fullmatch(pattern, text):
            return shape
    letters = re.sub(r"[\s,.'’`()·・-]", "", text)
    is_words = letters and all(unicodedata.category(each)[0] in "LM" for each in letters)
    return Shape.WORDS if is_words else Shape.OTHER


class Content:
    """The values of one column, of which the first few hundred are looked at."""

    def __init__(self, cells: Iterable[str]) -> None:
        self._cells = list(cells)
        self.values = [cell for cell in self._cells if cell not in ("", "-")]
        self._sample = self.values[:_SAMPLE]

    @cached_property
    def shape(self) -> Shape:
        """That of most values. Ids may be numbers for some students and codes for others."""
        counts = Counter(map(shape_of, self._sample))
        if counts[Shape.CODE] and counts[Shape.CODE] * 10 >= counts[Shape.NUMBER]:
            counts[Shape.CODE] += counts.pop(Shape.NUMBER, 0)
        return max(counts, key=counts.__getitem__, default=Shape.EMPTY)

    @property
    def filled(self) -> float:
        return len(self.values) / max(len(self._cells), 1)

    @property
    def distinct(self) -> float:
        return len(set(self._sample)) / max(len(self._sample), 1)

    @cached_property
    def name_share(self) -> float:
        """How many of the values are common personal names."""
        if self.shape is not Shape.WORDS:
            return 0
        names = [text for text in self._sample if len(text.split()) < 8 and is_name(text)]
        return len(names) / len(self._sample)

    @property
    def has_whole_names(self) -> bool:
        whole = [text for text in self._sample if re.search(r"\w\W*[ ,]\W*\w", text)]
        return self.shape is Shape.WORDS and 2 * len(whole) > len(self._sample)

    @property
    def has_logins(self) -> bool:
        is_login = all(re.fullmatch(r"[a-z][a-z0-9._-]+", text) for text in self._sample)
        return is_login and self.distinct == 1

    @property
    def is_counter(self) -> bool:
        """Whether it counts the rows, though a few may have been deleted."""
        if self.shape is not Shape.NUMBER:
            return False
        numbers = [int(text) for text in self.values if re.fullmatch("0|[1-9][0-9]{0,4}", text)]
        if len(numbers) < 0.9 * len(self.values):
            return False
        return all(a < b for a, b in pairwise(numbers)) and numbers[-1] <= 1.5 * len(numbers)

    @property
    def has_compact_dates(self) -> bool:
        """Whether nearly all are dates such as YYYYMMDD or DDMMYYYY, which look like ids."""
        dates = [text for text in self._sample if _COMPACT_DATE.fullmatch(text)]
        year_last = [t for t in self._sample if len(t) > 6 and _YEAR_LAST_DATE.fullmatch(t)]
        # Ids that run 21012001, 21012002 and so on would all be the same day of the year.
        if 2 * len({text[:-4] for text in year_last}) > len(year_last) > len(dates):
            dates = year_last
        return bool(dates) and len(dates) >= 0.9 * len(self._sample)

    @property
    def is_long(self) -> bool:
        least = 4 if self.shape is Shape.NUMBER else 6
        return all(len(text) >= least for text in self._sample)

    @property
    def could_be_ids(self) -> bool:
        """A few repeats or gaps are allowed, so that they are reported and not passed over."""
        shapes = (Shape.NUMBER, Shape.CODE)
        return self.shape in shapes and self.distinct > 0.6 and self.filled > 0.6

    @property
    def looks_like_ids(self) -> bool:
        """Long and of much the same length, unlike marks, ages or years."""
        if not self.could_be_ids or all(re.fullmatch("(19|20)..", text) for text in self._sample):
            return False
        lengths = sorted(map(len, self._sample))
        if self.shape is Shape.CODE:
            return self.distinct > 0.9 and lengths[len(lengths) // 2] >= 3
        return self.distinct > 0.9 and lengths[len(lengths) // 10] >= 4
