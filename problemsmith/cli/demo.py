"""`demo`."""

from pathlib import Path
from typing import Annotated

import typer

import templates
from generator.errors import InputError, Where
from problemsmith.cli.exam import exam
from problemsmith.cli.grade import grade
from problemsmith.cli.options import turn_in
from problemsmith.files import all_or_nothing, write_file, write_folder

_STUDENTS = 30
_ANSWERS = "simulated-responses.csv"


def demo(
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder to write.")] = Path("demo"),
) -> None:
    """Run the whole job on an invented class: papers, simulated answers, marks and reports."""
    from problemsmith.exam.guarding import refuse_unsafe_folder

    refuse_unsafe_folder(out)
    with turn_in(out), all_or_nothing():
        _run(out)
    typer.secho("\nOpen these:", bold=True)
    for name, what in (
        ("papers.pdf", "a different paper for each student (also .html and .tex)"),
        ("solutions.pdf", "each student's worked solutions (also .html and .tex)"),
        ("marks.csv", "the marks for the simulated answers"),
        ("feedback", "a sheet for each student: answers, mistakes and worked solution"),
        ("report.html", "the class report, with charts and what to teach again"),
    ):
        typer.echo(f"  {out / name}".ljust(len(str(out)) + 20) + what)


def _run(out: Path) -> None:
    from problemsmith.classfiles.writing import csv_bytes
    from problemsmith.demo import roster_rows, simulated_rows
    from problemsmith.exam.folder import refuse_to_overwrite
    from problemsmith.exam.record import read_record
    from problemsmith.exports.output import changed_files

    inputs = {
        out / "exam.yaml": (templates.ROOT / "demo-exam.yaml").read_bytes(),
        out / "roster.csv": csv_bytes(roster_rows(_STUDENTS)),
    }
    is_rerun = (out / _ANSWERS).exists()
    if not is_rerun:
        refuse_to_overwrite(out)
    for path, content in inputs.items():
        if path.exists() and not is_rerun and path.read_bytes() != content:
            raise InputError(
                "the demo would replace this", "Choose another --out.", Where(str(path))
            )
    for path, content in inputs.items():
        if not path.exists():  # a second run keeps any edits
            write_file(path, content)
    exam(out / "exam.yaml", out, roster=out / "roster.csv", force=True)
    answers = {_ANSWERS: csv_bytes(simulated_rows(read_record(out)))}
    if archive := write_folder(out, answers.items(), set_aside=changed_files(out, answers)):
        typer.echo(f"The earlier {_ANSWERS} is now in {archive}.")
    typer.echo(f"The students are invented, and their answers in {_ANSWERS} are simulated.")
    grade(out, out / _ANSWERS)
