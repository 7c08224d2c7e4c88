"""`drill`."""

import contextlib
import sys
from pathlib import Path
from typing import Annotated

import typer

from generator.errors import InputError, listing, suggest
from problemsmith.cli.options import Banks, warn


def drill(
    topic: Annotated[str | None, typer.Option(help="Only this topic and those under it.")] = None,
    problem: Annotated[str | None, typer.Option(metavar="ID", help="Only this problem.")] = None,
    mastery: Annotated[bool, typer.Option("--mastery", help="Show progress, and stop.")] = False,
    progress: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Where progress is kept. Default: with your data."),
    ] = None,
    seed: Annotated[str | None, typer.Option(help="Makes the run repeatable.")] = None,
    bank: Banks = None,
) -> None:
    """Practise on fresh variants, with hints, solutions and spaced review."""
    from platformdirs import user_data_path

    from problemsmith.practice.problem_index import ProblemIndex
    from problemsmith.practice.progress_file import ProgressFile
    from problemsmith.practice.terminal import Drill

    problem_index = ProblemIndex(bank or ())
    under = problem_index.under(topic)
    if not (problems := [each for each in under if problem in (None, each.id)]):
        mend = suggest(
            problem or "", (each.id for each in under), "'problemsmith list' shows them."
        )
        within = f" in {topic}" if topic else ""
        raise InputError(f"there is no problem '{problem}'{within}", mend)
    file = ProgressFile(progress or user_data_path("problemsmith") / "drill.jsonl")
    if file.damaged:
        warn(
            f"{file.path}: cannot read line {listing(map(str, file.damaged[:5]))}. The rest counts."
        )
    if sys.stdin.isatty():
        with contextlib.suppress(ImportError):
            import readline  # noqa: F401 (importing it gives `input` arrow keys and history)
    session = Drill(problem_index, file, seed)
    if mastery:
        session.show_mastery(problems)
    else:
        session.run(problems)
