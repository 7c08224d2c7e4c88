"""The command line. Each command imports what it needs when it runs, so that start-up is quick."""

import importlib
import io
import pkgutil
import sys

import typer

from generator.errors import InputError

app = typer.Typer(
    help="Randomised exercises, worked solutions and fair marks, derived from the equations.",
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
for _found in pkgutil.iter_modules(__path__):
    _module = importlib.import_module(f"{__name__}.{_found.name}")
    for _name, _command in getattr(_module, "COMMANDS", {}).items():
        app.command(_name)(_command)


def main(arguments: list[str] | None = None) -> None:
    """Exits with 0 when done, 1 on a fault in the input, and 2 on wrong usage."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # Windows would write a pipe in its code page
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        app(arguments, prog_name="problemsmith")
    except InputError as error:
        typer.echo(f"error: {error}", err=True)
        sys.exit(1)
