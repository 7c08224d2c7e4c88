"""Options and output that several commands share."""

import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, TypeVar

import typer

T = TypeVar("T")
Banks = Annotated[
    list[Path] | None,
    typer.Option("--bank", metavar="DIR", help="A folder of your own problems. May be repeated."),
]


def warn(text: object) -> None:
    typer.echo(f"warning: {text}", err=True)


def tracked(items: Sequence[T], description: str) -> Iterable[T]:
    """The items, with a progress bar if a terminal is watching."""
    if not sys.stderr.isatty():
        return items
    from rich.console import Console
    from rich.progress import track

    return track(items, description, console=Console(stderr=True), transient=True)


@contextmanager
def steps(total: int, description: str) -> Iterator[Callable[[str], None]]:
    """A progress bar that moves on each time it is told the name of the next step."""
    from rich.console import Console
    from rich.markup import escape
    from rich.progress import Progress

    console = Console(stderr=True)
    with Progress(console=console, transient=True, disable=not sys.stderr.isatty()) as bar:
        task = bar.add_task(description, total=total, completed=-1)
        yield lambda name: bar.update(task, advance=1, description=escape(f"{description} {name}"))
