"""The steps that bring a filled gradebook into its LMS."""

from problemsmith.gradebooks.book import Gradebook
from problemsmith.gradebooks.systems import Column

_SEPARATORS = {",": "Comma", ";": "Semicolon", "\t": "Tab", ":": "Colon"}
_STEPS = {
    "Canvas": "In Canvas, open Grades, then Import. Check the changes that it lists, and save.",
    "Blackboard": "In Blackboard, open the Gradebook, then Upload. Tick only '{title}'.",
    "Brightspace": "In Brightspace, open Grades, then Enter Grades and Import. Check the preview.",
}


def import_steps(book: Gradebook, column: Column, kind: str) -> tuple[str, ...]:
    """`kind` is that of the filled file."""
    if not book.system:
        return ()
    if kind != "text":
        advice = "save it as CSV, or fill it in again as a .csv file"
        return (f"{book.system} imports text, not a workbook: {advice}.",)
    if book.system == "Moodle":
        return _moodle(book, column)
    return (_STEPS[book.system].format(title=column.title),)


def _moodle(book: Gradebook, column: Column) -> tuple[str, ...]:
    table, people = book.sheet.table, book.people
    settings = f"Set Separator to {_SEPARATORS.get(table.separator, 'Comma')}"
    if not table.encoding.name.startswith("utf-8") and table.encoding.name:
        settings += f" and Encoding to {table.encoding.name.upper().replace('CP12', 'WINDOWS-12')}"
    keys = [
        *((at, "Email address") for at in people.emails),
        *((at, "Username") for at in people.of("login")),
        *((at, "ID number") for at in people.ids),
    ]
    identify = "Under 'Identify user by', map a column that every student has"
    if keys:
        at, field = keys[0]
        identify = f"Set 'Map from' to '{book.sheet.header.cell(at)}' and 'Map to' to '{field}'"
    return (
        "In Moodle, open Grades, then Import, and import as a CSV file.",
        f"Choose this file. {settings}, and upload it.",
        f"{identify}. The defaults fail.",
        f"Map '{column.heading}' to its grade item, and leave every other column on Ignore. "
        "If it is left on Ignore too, Moodle reports success and imports nothing.",
        "Export afresh for each import: Moodle refuses a file that is older than a grade in it.",
    )
