"""The options for reading a class file, and the report of how it was read."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from generator.source.text import read_bytes
from problemsmith.cli.options import warn
from problemsmith.records.student import Student

if TYPE_CHECKING:
    from problemsmith.classfiles.responses import SheetRow

ColumnChoices = Annotated[
    str,
    typer.Option(
        "--columns",
        metavar="ROLE=COLUMN,...",
        help="Which columns say who a student is, as in id=UID,name=First+Last.",
        show_default=False,
    ),
]
Encoding = Annotated[
    str,
    typer.Option(
        "--encoding",
        metavar="NAME",
        help="The code page of a file that is not Unicode, such as cp1250.",
        show_default=False,
    ),
]


def reported_roster(
    path: Path, columns: str, encoding: str, *, needs_force: bool = False
) -> list[Student]:
    """`needs_force` is for a command that will not replace what it wrote without `--force`."""
    from problemsmith.classfiles.roster import examine_roster
    from problemsmith.classfiles.rows import MAX_BYTES

    roster = examine_roster(read_bytes(path, MAX_BYTES), str(path), columns, encoding)
    first, count = roster.students[0], len(roster.students)
    who = f"{first.name} ({first.id})" if first.name not in ("", first.id) else first.id
    found = f"1 student, {who}" if count == 1 else f"{count:,} students, starting with {who}"
    typer.echo(f"{path.name} lists {found}.")
    for line in roster.reading.lines():
        typer.echo(f"  {line}")
    for warning in roster.reading.warnings:
        warn(warning)
    if roster.reading.warnings:
        options = "--columns or --encoding"
        if needs_force:
            options = f"--force, and {options}"
        typer.echo(f"If it was misread, run this again with {options}.", err=True)
    return roster.students


def reported_responses(
    path: Path, labels: Sequence[str], columns: str, encoding: str
) -> "list[SheetRow]":
    from problemsmith.classfiles.responses import examine_responses
    from problemsmith.classfiles.rows import MAX_BYTES

    sheet = examine_responses(read_bytes(path, MAX_BYTES), str(path), labels, columns, encoding)
    for warning in sheet.warnings:
        warn(warning)
    return sheet.rows
