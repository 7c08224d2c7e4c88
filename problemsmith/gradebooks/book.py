"""An exported gradebook, and the column in it that the instructor means."""

import html
from collections.abc import Sequence
from dataclasses import dataclass

from generator.errors import InputError, listing, suggest
from problemsmith.classfiles.choices import parse_choices
from problemsmith.classfiles.headings import header_score
from problemsmith.classfiles.people import Columns
from problemsmith.classfiles.sheets import Sheet, find_sheet, heading
from problemsmith.gradebooks.systems import CATEGORY_TOTAL, Column, recognise

_LISTED = 20


@dataclass(frozen=True)
class Gradebook:
    system: str
    """Canvas, Moodle, Blackboard or Brightspace. Empty for any other table of students."""
    sheet: Sheet
    people: Columns
    columns: tuple[Column, ...]

    def column(self, name: str) -> Column:
        """By its whole heading, or by its title alone."""
        wanted, where = _folded(name), self.sheet.header.where
        found = (
            [each for each in self.columns if _folded(each.heading) == wanted]
            or [each for each in self.columns if _folded(each.title) == wanted]
            or [each for each in self.columns if wanted and _folded(each.short_title) == wanted]
        )
        usable = [each for each in found if not each.refusal]
        if len(usable) == 1:
            return usable[0]
        if usable:
            headings = listing((f"'{each.heading}'" for each in usable), "or")
            raise InputError(f"'{name}' names several columns", f"Write {headings}.", where)
        if found:
            mend = "Choose a column of points, or export the gradebook again with points shown."
            if found[0].refusal == CATEGORY_TOTAL:
                mend = "Choose a grade item. If this is one, rename it so as not to end in 'total'."
            raise InputError(f"'{found[0].heading}' {found[0].refusal}", mend, where)
        titles = [each.short_title or each.title for each in self.columns if not each.refusal]
        offered = listing(f"'{title}'" for title in titles[:_LISTED]) or "none"
        mend = f"Add it in the LMS and export again, or choose from those here: {offered}."
        raise InputError(f"there is no column '{name}'", suggest(name, titles, mend), where)


def parse_gradebook(data: bytes, file: str, chosen: str = "", encoding: str = "") -> Gradebook:
    """`chosen` is as `--columns` takes it."""
    choices = parse_choices(chosen)

    def score(cells: Sequence[str]) -> int:
        named = choices.headings().intersection(map(heading, cells))
        return header_score(cells) + 10 * len(named) + (1 if choices.header_line else 0)

    mend = 'Export the gradebook with its headings, or name its ids with --columns "id=HEADING".'
    sheet = find_sheet(data, file, score, mend, encoding, choices.header_line)
    people = Columns(sheet, choices)
    system, columns = recognise(sheet, people)
    return Gradebook(system, sheet, people, columns)


def _folded(text: str) -> str:
    return " ".join(html.unescape(text).casefold().split())
