"""`gallery`."""

from pathlib import Path
from typing import Annotated

import typer

from problemsmith.cli.options import Banks, tracked, turn_in, warn


def gallery(
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder to write.")],
    topic: Annotated[str | None, typer.Option(help="Only this topic and those under it.")] = None,
    bank: Banks = None,
    built_in: Annotated[bool, typer.Option(help="Show the built-in problems too.")] = True,
    seed: Annotated[str, typer.Option(help="Another seed gives other samples.")] = "1",
) -> None:
    """Write a catalogue to browse, with a sample variant and solution of each problem."""
    from generator.bank import Bank
    from problemsmith import gallery as pages
    from problemsmith.exam.guarding import refuse_unsafe_folder
    from problemsmith.files import write_folder

    found = Bank(bank or ())
    listed = pages.contents(found, topic, built_in)
    refuse_unsafe_folder(out)
    with turn_in(out):
        earlier = pages.replaceable(out)
        exhibits = [pages.exhibit(found, each, seed) for each in tracked(listed, "Drawing samples")]
        write_folder(out, pages.files(exhibits, seed), outdated=earlier)
    faults = [each.fault for each in exhibits if each.fault]
    for fault in faults:
        warn(fault)
    count = "1 problem" if len(exhibits) == 1 else f"{len(exhibits)} problems"
    faulty = f" ({len(faults)} faulty)" if faults else ""
    typer.echo(f"Wrote {count}{faulty}. Open {out / pages.INDEX}")
