"""What a target is given to write, and where it reports what it cannot carry."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, field

from generator.errors import listing
from problemsmith.exam.issuing import variant_code
from problemsmith.records.quiz import Item, Quiz


@dataclass
class Job:
    quiz: Quiz
    suffix: str = ""
    """The ending of the file's name, for a target that has more than one form."""
    progress: Callable[[str], None] = lambda _: None
    steps: list[str] = field(default_factory=list)
    """What is left for the instructor to do in the LMS."""
    _unsupported: dict[str, dict[str, None]] = field(default_factory=dict)

    def items(self, number: int) -> Iterator[Item]:
        """The variants of a question, counted from 1. A target goes through each once."""
        for item in self.quiz.pools[number - 1]:
            self.progress(f"question {number}")
            yield item

    @property
    def numbers(self) -> range:
        return range(1, len(self.quiz.pools) + 1)

    @property
    def package_name(self) -> str:
        """It changes with the content, since an LMS may overwrite what it imported under it."""
        codes = [item.code for pool in self.quiz.pools for item in pool]
        return "quiz_" + variant_code(self.quiz.exam.cover.title, codes)

    def warn_unsupported(self, what: str, place: object = "") -> None:
        """`place` is a question's number or a part's label, or nothing for the whole exam."""
        self._unsupported.setdefault(what, {})[str(place)] = None

    @property
    def warnings(self) -> list[str]:
        return [_warning(what, places) for what, places in self._unsupported.items()]


def _warning(what: str, places: Collection[str]) -> str:
    if "" in places:
        return what
    noun = "questions" if len(places) > 1 else "question"
    return f"{noun} {listing(places)}: {what}"
