"""Options and output that several commands share."""

import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from enum import StrEnum
from pathlib import Path
from typing import Annotated, TypeVar

import typer

from generator.errors import InputError, Where

T = TypeVar("T")
Banks = Annotated[
    list[Path] | None,
    typer.Option("--bank", metavar="DIR", help="A folder of your own problems. May be repeated."),
]


class Format(StrEnum):
    PDF = "pdf"
    HTML = "html"
    TEX = "tex"


ExamFolder = Annotated[Path, typer.Argument(metavar="DIR", help="The folder that 'exam' wrote.")]
Formats = Annotated[
    list[Format] | None, typer.Option("--format", help="Only this format. May be repeated.")
]
Templates = Annotated[
    Path | None, typer.Option(metavar="DIR", help="Your own Jinja files for the layout.")
]
Fonts = Annotated[list[Path] | None, typer.Option(metavar="DIR", help="More fonts for the PDF.")]
MarksFolder = Annotated[
    Path | None,
    typer.Option("--out", metavar="DIR", help="The folder for marks. Default: the exam's."),
]


def require_folders(*folders: Path | None) -> None:
    for folder in folders:
        if folder and not folder.is_dir():
            raise InputError("there is no such folder", "Check its name.", Where(str(folder)))


def warn(text: object) -> None:
    typer.echo(f"warning: {text}", err=True)


def turn_in(*folders: Path) -> AbstractContextManager[None]:
    """Keeps other commands out of these folders, from reading them to writing them."""
    from problemsmith.files import taking_turn

    return taking_turn(*folders, say=lambda text: typer.echo(text, err=True))


def tracked(items: Sequence[T], description: str) -> Iterable[T]:
    """The items, with a progress bar if a terminal is watching."""
    if not sys.stderr.isatty():
        return items
    from rich.console import Console
    from rich.progress import track

    return track(items, description, console=Console(stderr=True), transient=True)


@contextmanager
def steps(total: int, description: str) -> Iterator[Callable[[str], None]]:
    """A progress bar that moves on each time it is told what is being done."""
    from rich.console import Console
    from rich.markup import escape
    from rich.progress import Progress

    console = Console(stderr=True)
    with Progress(console=console, transient=True, disable=not sys.stderr.isatty()) as bar:
        task = bar.add_task(description, total=total, completed=0)
        yield lambda name: bar.update(task, advance=1, description=escape(f"{description} {name}"))
