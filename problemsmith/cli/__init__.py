"""The command line. Each command imports what it needs when it runs, so that start-up is quick."""

import io
import sys

import typer

from generator.errors import InputError
from problemsmith.cli import authoring, browsing, checking, demo, exam, grade

app = typer.Typer(
    help="Randomised exercises, worked solutions and fair marks, derived from the equations.",
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
app.command("demo")(demo.demo)
app.command("list")(browsing.list_problems)
app.command("show")(browsing.show)
app.command("new")(authoring.new)
app.command("check")(checking.check)
app.command("exam")(exam.exam)
app.command("grade")(grade.grade)
app.command("templates")(authoring.copy_templates)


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
