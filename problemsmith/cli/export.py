"""`export`."""

from pathlib import Path
from typing import Annotated

import typer

from generator.errors import listing
from problemsmith.cli.options import Banks, steps, turn_in, warn
from problemsmith.exports.targets import TARGETS


def export(
    exam_file: Annotated[Path, typer.Argument(metavar="EXAM.yaml")],
    to: Annotated[str, typer.Option(metavar="|".join(TARGETS), help="The format to write.")],
    out: Annotated[Path, typer.Option(metavar="FILE", help="The file to write.")],
    variants: Annotated[
        int, typer.Option(metavar="N", min=1, help="How many variants of each problem.")
    ] = 20,
    force: Annotated[
        bool, typer.Option("--force", help="Export again, moving the old files aside.")
    ] = False,
    bank: Banks = None,
) -> None:
    """Write an exam's questions as a file that an LMS imports."""
    from problemsmith.exam.examfile import read_exam
    from problemsmith.exam.guarding import refuse_unsafe_file
    from problemsmith.exports.job import Job
    from problemsmith.exports.output import write_export
    from problemsmith.exports.pools import count_items, draw_quiz
    from problemsmith.exports.record import record_beside

    target = TARGETS.get(to.lower())
    if target is None:
        raise typer.BadParameter(f"choose {listing(TARGETS, 'or')}", param_hint="--to")
    refuse_unsafe_file(out, [exam_file])
    exam = read_exam(exam_file, bank or ()).exam
    count = count_items(exam, variants)
    with steps(count, "Drawing") as progress:
        quiz = draw_quiz(exam, variants, progress)
    with turn_in(out.parent), steps(count, "Writing") as progress:
        refuse_unsafe_file(out)  # A record may have been written there in the meantime.
        job = Job(quiz, out.suffix.lower(), progress)
        archive = write_export(job, target, out, force)
    if job.suffix not in target.suffixes:
        warn(f"the LMS expects a name that ends in {listing(target.suffixes, 'or')}.")
    for warning in job.warnings:
        warn(warning)
    if archive:
        typer.echo(f"The earlier files are now in {archive}.")
    typer.echo(
        f"Wrote {len(quiz.pools)} question(s), with {variants} variant(s) a problem, to {out}."
    )
    for step in job.steps:
        typer.echo(step)
    if target.has_record:
        typer.echo(
            f"Keep {record_beside(out)}: with it, 'problemsmith grade' re-marks the quiz's "
            "Responses report, with follow-through."
        )
