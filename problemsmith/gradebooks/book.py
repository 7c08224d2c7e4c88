"""An exported gradebook, and the column in it that the instructor means."""

from dataclasses import dataclass

from generator.errors import InputError, Where, listing, suggest
from problemsmith.classfiles.headings import heading_count
from problemsmith.classfiles.people import Columns
from problemsmith.classfiles.sheets import Sheet, find_sheet
from problemsmith.gradebooks.systems import Column, recognise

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
        found = [each for each in self.columns if _folded(each.heading) == wanted] or [
            each for each in self.columns if _folded(each.title) == wanted
        ]
        usable = [each for each in found if not each.refusal]
        if len(usable) == 1:
            return usable[0]
        if usable:
            headings = listing((f"'{each.heading}'" for each in usable), "or")
            raise InputError(f"'{name}' names several columns", f"Write {headings}.", where)
        if found:
            mend = "Choose a column of points, or export the gradebook again with points shown."
            raise InputError(f"'{found[0].heading}' {found[0].refusal}", mend, where)
        titles = [each.title for each in self.columns if not each.refusal]
        offered = listing(f"'{title}'" for title in titles[:_LISTED]) or "none"
        mend = f"Add it in the LMS and export again, or choose from those here: {offered}."
        raise InputError(f"there is no column '{name}'", suggest(name, titles, mend), where)


def parse_gradebook(data: bytes, file: str) -> Gradebook:
    mend = "Export the gradebook as CSV or tab-separated text, which is what an LMS imports."
    if data.startswith(b"PK"):
        raise InputError("a gradebook cannot be filled in as a workbook", mend, Where(file))
    sheet = find_sheet(data, file, heading_count, mend)
    people = Columns(sheet)
    system, columns = recognise(sheet, people)
    return Gradebook(system, sheet, people, columns)


def _folded(text: str) -> str:
    return " ".join(text.casefold().split())
