"""`exam`."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from generator.errors import InputError, Where
from problemsmith.classfiles.roster import MAX_STUDENTS, numbered, read_roster
from problemsmith.cli.options import Banks, steps, tracked, warn


class Format(StrEnum):
    PDF = "pdf"
    HTML = "html"
    TEX = "tex"


def exam(
    exam_file: Annotated[Path, typer.Argument(metavar="EXAM.yaml")],
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder to write.")],
    roster: Annotated[Path | None, typer.Option(metavar="FILE", help="The students.")] = None,
    copies: Annotated[
        int | None, typer.Option(min=1, max=MAX_STUDENTS, help="Numbered papers with no names.")
    ] = None,
    formats: Annotated[
        list[Format] | None, typer.Option("--format", help="Only this format. May be repeated.")
    ] = None,
    per_student: Annotated[
        bool, typer.Option("--per-student", help="A file for each student, not for the class.")
    ] = False,
    templates: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Your own Jinja files for the layout.")
    ] = None,
    fonts: Annotated[
        list[Path] | None, typer.Option(metavar="DIR", help="More fonts for the PDF.")
    ] = None,
    force: Annotated[
        bool, typer.Option("--force", help="Issue again, moving the old files aside.")
    ] = False,
    bank: Banks = None,
) -> None:
    """Issue a different paper for every student, with solutions, a key and an answer sheet."""
    from problemsmith.exam.examfile import read_exam
    from problemsmith.exam.folder import refuse_to_overwrite, write_exam
    from problemsmith.exam.issuing import issue
    from problemsmith.exam.printing import Style

    if (roster is None) == (copies is None):
        raise typer.BadParameter("give one of --roster and --copies")
    for folder in filter(None, [templates, *(fonts or ())]):
        if not folder.is_dir():
            raise InputError("there is no such folder", "Check its name.", Where(str(folder)))
    if not force:
        refuse_to_overwrite(out)
    students = read_roster(roster) if roster else numbered(copies or 0)
    read = read_exam(exam_file, bank or ())
    record = issue(read.exam, tracked(students, "Drawing papers"))
    kinds = list(dict.fromkeys(formats or Format))
    style = Style(templates or read.templates, tuple(fonts or ()))
    with steps(2 * len(kinds) * (len(students) if per_student else 1), "Writing") as progress:
        archive = write_exam(record, out, kinds, per_student, style, progress)
    for warning in sorted(
        {w for p in record.papers for q in p.questions for w in q.drawn.warnings}
    ):
        warn(warning)
    if archive:
        typer.echo(f"The earlier files are now in {archive}.")
    typer.echo(f"Issued {len(students)} papers, each out of {record.exam.marks:g}, in {out}.")


COMMANDS = {"exam": exam}
