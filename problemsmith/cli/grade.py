"""`grade`."""

from collections import Counter
from pathlib import Path
from statistics import mean
from typing import Annotated

import typer

from problemsmith.cli.options import warn

_LISTED = 10


def grade(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder that 'exam' wrote.")],
    responses: Annotated[Path, typer.Argument(metavar="RESPONSES", help="The answer sheet.")],
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Where to write. Default: the exam's folder.")
    ] = None,
) -> None:
    """Mark a sheet of answers against the issued record."""
    from problemsmith.classfiles.responses import read_responses
    from problemsmith.exam.record import read_record
    from problemsmith.files import write_folder
    from problemsmith.marks.classmarks import mark_class
    from problemsmith.marks.results import result_files

    record = read_record(folder)
    marks = mark_class(record, read_responses(responses, record.labels()))
    out = out or (folder.parent if folder.is_file() else folder)
    write_folder(out, result_files(marks))
    for notice in marks.notices[:_LISTED]:
        typed = f" '{notice.answer[:40]}'" if notice.answer else ""
        warn(f"{notice.kind}: {f'{notice.student} {notice.part}'.strip()}{typed}. {notice.note}")
    totals = [each.total for each in marks.students if each.total is not None]
    average = f", mean {mean(totals):.1f} of {record.exam.marks:g}" if totals else ""
    typer.echo(
        f"Marked {len(totals)} of {len(record.papers)} students{average}: {out / 'marks.csv'}"
    )
    if marks.notices:
        counts = Counter(notice.kind for notice in marks.notices)
        summary = ", ".join(f"{count} {kind}" for kind, count in counts.items())
        typer.echo(f"To look at ({summary}): {out / 'review.csv'}")


COMMANDS = {"grade": grade}
