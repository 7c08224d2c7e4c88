"""`exam`, and `late` for a student who joins after it."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from generator.errors import InputError, listing
from problemsmith.cli import classfiles, options
from problemsmith.cli.classfiles import reported_roster
from problemsmith.cli.options import Format, require_folders, steps, tracked, turn_in, warn
from problemsmith.records.student import MAX_STUDENTS, Student

if TYPE_CHECKING:
    from problemsmith.records.exam import Record


def exam(
    exam_file: Annotated[Path, typer.Argument(metavar="EXAM.yaml")],
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder to write.")],
    roster: Annotated[Path | None, typer.Option(metavar="FILE", help="The students.")] = None,
    copies: Annotated[
        int | None, typer.Option(min=1, max=MAX_STUDENTS, help="Numbered papers with no names.")
    ] = None,
    formats: options.Formats = None,
    per_student: Annotated[
        bool, typer.Option("--per-student", help="A file for each student, not for the class.")
    ] = False,
    templates: options.Templates = None,
    fonts: options.Fonts = None,
    force: Annotated[
        bool, typer.Option("--force", help="Issue again, moving the old files aside.")
    ] = False,
    bank: options.Banks = None,
    columns: classfiles.ColumnChoices = "",
    encoding: classfiles.Encoding = "",
) -> None:
    """Issue a different paper for every student, with solutions, a key and an answer sheet."""
    from problemsmith.classfiles.roster import numbered
    from problemsmith.exam.examfile import read_exam
    from problemsmith.exam.folder import PrintOptions, refuse_to_overwrite, write_exam
    from problemsmith.exam.guarding import refuse_unsafe_folder
    from problemsmith.exam.issuing import issue
    from problemsmith.exam.printing import Style

    if (roster is None) == (copies is None):
        raise typer.BadParameter("give one of --roster and --copies")
    require_folders(templates, *(fonts or ()))
    refuse_unsafe_folder(out)
    with turn_in(out):
        if not force:
            refuse_to_overwrite(out)
        students = (
            reported_roster(roster, columns, encoding, needs_force=True)
            if roster
            else numbered(copies or 0)
        )
        read = read_exam(exam_file, bank or ())
        record = issue(read.exam, students, lambda each: tracked(each, "Drawing papers"))
        style = Style(templates or read.templates, tuple(fonts or ()))
        order = PrintOptions(list(dict.fromkeys(formats or Format)), per_student, style)
        with steps(order.steps(len(students)), "Writing") as progress:
            archive = write_exam(record, out, order, progress)
    _warn_of_faults(record)
    if archive:
        typer.echo(f"The earlier files are now in {archive}.")
    papers = "1 paper" if len(students) == 1 else f"{len(students)} papers, each"
    typer.echo(f"Issued {papers} out of {record.exam.marks:g}, in {out}.")


def late(
    folder: options.ExamFolder,
    student: Annotated[str | None, typer.Option(metavar="ID", help="The student's id.")] = None,
    name: Annotated[str, typer.Option(help="The student's name.")] = "",
    seat: Annotated[str, typer.Option(help="The student's seat.")] = "",
    roster: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Add everyone in it who has no paper.")
    ] = None,
    formats: options.Formats = None,
    templates: options.Templates = None,
    fonts: options.Fonts = None,
    columns: classfiles.ColumnChoices = "",
    encoding: classfiles.Encoding = "",
) -> None:
    """Give a late student a paper, from the issued record. Nobody else's changes."""
    from problemsmith.exam import filenames
    from problemsmith.exam.folder import PrintOptions, write_late
    from problemsmith.exam.issuing import add_students
    from problemsmith.exam.printing import Style
    from problemsmith.exam.record import home_of, read_record

    student, name, seat = (" ".join(each.split()) for each in (student or "", name, seat))
    if bool(student) == bool(roster) or (roster and (name or seat)):
        raise typer.BadParameter("give --student, with any --name and --seat, or else --roster")
    require_folders(templates, *(fonts or ()))
    listed = (
        reported_roster(roster, columns, encoding)
        if roster
        else [Student(student, name, seat=seat)]
    )
    named, folder = folder, home_of(folder)
    with turn_in(folder):
        before = read_record(named)
        new = _without_papers(before, listed, is_roster=roster is not None)
        if not new:
            typer.echo("Everyone in that roster already has a paper.")
            return
        after = add_students(before, new, lambda each: tracked(each, "Drawing papers"))
        style = Style(templates, tuple(fonts or ()))
        order = PrintOptions(list(dict.fromkeys(formats or Format)), per_student=True, style=style)
        with steps(order.steps(len(new)), "Writing") as progress:
            rows_added = write_late(before, after, folder, order, progress)
    _warn_of_faults(after, since=len(before.papers))
    for paper in after.papers[len(before.papers) :]:
        file = (
            folder / filenames.LATE / "papers" / f"{filenames.file_name(paper)}.{order.formats[0]}"
        )
        typer.echo(f"Issued a paper for {paper.student}: {file}")
    if not rows_added:
        extra = [label for label in after.sheet_labels() if label not in before.sheet_labels()]
        columns = f", and a column for {listing(extra)}" if extra else ""
        typer.echo(f"Your answer sheet was left as it is. Add a row for each new id{columns}.")


def _without_papers(record: "Record", listed: list[Student], is_roster: bool) -> list[Student]:
    """A roster's students who have papers are passed over. One who is named alone is refused."""
    from problemsmith.exam.latecomers import latecomers

    found = latecomers(record, listed, is_roster)
    if not (is_roster or found.new):
        under = f", as '{found.known[0][1].student}'" if found.known else ""
        mend = "Give each student their own id."
        if found.known and found.known[0][1].name and not listed[0].name:
            mend = "If this is somebody else, give their own --name."
        elif found.known:
            mend = "If this is somebody else, give them an id that is unlike that one."
        raise InputError(f"'{listed[0].id}' already has a paper{under}", mend)
    for student, paper in found.known:
        typer.echo(f"{student.id} already has a paper, as {paper.student}.")
    for student, paper in found.lookalikes:
        warn(
            f"{student.id} ({student.name}) has an id, address or name like that of "
            f"{paper.student} ({paper.name}), and is taken to be somebody else."
        )
    return found.new


def _warn_of_faults(record: "Record", since: int = 0) -> None:
    from problemsmith.exam.assigning_variants import without_steps
    from problemsmith.exam.spacing import shortfalls
    from problemsmith.exam.thousands import misleading_numbers

    questions = (question for paper in record.papers[since:] for question in paper.questions)
    warnings = {warning for question in questions for warning in question.drawn.warnings}
    for text in (*sorted(warnings), *shortfalls(record, since), *misleading_numbers(record.exam)):
        warn(text)
    if bare := without_steps(record):
        warn(f"'working' adds no boxes to {listing(bare)}: no step is worth a box of its own.")
