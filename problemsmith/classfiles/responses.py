"""The sheet of typed answers."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from generator.errors import InputError, Where, listing
from problemsmith.classfiles.roster import ID_HEADINGS
from problemsmith.classfiles.sheets import read_sheet


@dataclass(frozen=True)
class Script:
    """One student's answers, by part label."""

    student: str
    answers: Mapping[str, str]
    where: Where


def read_responses(path: Path, labels: Sequence[str]) -> list[Script]:
    sheet = read_sheet(
        path,
        lambda headings: any(each in ID_HEADINGS for each in headings),
        "Fill in the responses.csv that came with the papers.",
    )
    ids = sheet.column(*ID_HEADINGS)
    columns = {label: sheet.column(label, f"q{label}") for label in labels}
    if missing := [label for label, column in columns.items() if column is None]:
        cause = f"there is no column for {listing(missing)}"
        raise InputError(cause, "Add it, empty if nobody answered.", sheet.header.where)
    return [
        Script(row.cell(ids), {label: row.cell(at) for label, at in columns.items()}, row.where)
        for row in sheet.rows
    ]
