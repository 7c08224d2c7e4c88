"""`gradebook`."""

from collections import Counter
from pathlib import Path
from typing import Annotated

import typer

from problemsmith.cli import classfiles
from problemsmith.cli.options import ExamFolder, turn_in, warn


def gradebook(
    folder: ExamFolder,
    export: Annotated[
        Path, typer.Argument(metavar="GRADEBOOK", help="The gradebook that your LMS exported.")
    ],
    column: Annotated[str, typer.Option(metavar="NAME", help="The assignment to fill in.")],
    out: Annotated[Path, typer.Option(metavar="FILE", help="The file to write, for importing.")],
    marked: Annotated[
        Path | None, typer.Option("--marks", metavar="DIR", help="The --out that 'grade' had.")
    ] = None,
    out_of: Annotated[
        float | None, typer.Option(metavar="N", help="Scale the totals to this maximum.")
    ] = None,
    provisional: Annotated[
        bool, typer.Option("--provisional", help="Write totals that have unreadable answers too.")
    ] = False,
    columns: classfiles.ColumnChoices = "",
    encoding: classfiles.Encoding = "",
) -> None:
    """Fill in a Canvas, Moodle, Blackboard or Brightspace gradebook with the class's totals."""
    from generator.source.text import read_bytes
    from problemsmith.classfiles.rows import MAX_BYTES
    from problemsmith.exam.guarding import refuse_unsafe_file
    from problemsmith.exam.record import home_of
    from problemsmith.gradebooks.filling import fill, totals_of
    from problemsmith.gradebooks.saving import save
    from problemsmith.marks.store import read_marks

    data = read_bytes(export, MAX_BYTES)
    refuse_unsafe_file(out, [export], "the export")
    home = home_of(folder)
    with turn_in(home, marked or home):
        marks = read_marks(folder, marked)
    totals = totals_of(marks)
    maximum = marks.record.exam.marks
    filled = fill(
        data,
        str(export),
        column,
        totals,
        maximum,
        scale_to=out_of,
        provisional=provisional,
        suffix=out.suffix,
        chosen=columns,
        encoding=encoding,
    )
    with turn_in(out.parent):
        archive = save(filled.data, out, marks.record)
    if archive:
        typer.echo(f"The file that was at {out} is now in {archive}.")
    for notice in filled.notices:
        warn(f"{notice.kind}: {notice.student}. {notice.note}")
    typer.echo(
        f"Wrote {filled.written} of {len(totals)} totals, out of {filled.out_of:g}, under "
        f"'{filled.column.heading}': {out}"
    )
    counts = Counter(notice.kind for notice in filled.notices)
    if counts:
        typer.echo(f"To look at: {', '.join(f'{n} {kind}' for kind, n in counts.items())}.")
    if counts["pending"]:
        typer.echo("Settle the unreadable answers and run this again, or add --provisional.")
    if filled.column.maximum is None:
        typer.echo(f"The file gives no maximum: check that the item is out of {filled.out_of:g}.")
    if filled.left_out:
        typer.echo(filled.left_out_note)
    for warning in filled.warnings:
        warn(f"{warning} If that is wrong, give --encoding.")
    if filled.steps:
        typer.echo("To import it:")
    for number, step in enumerate(filled.steps, 1):
        typer.echo(f"  {number}. {step}")
