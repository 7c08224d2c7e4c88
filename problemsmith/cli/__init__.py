"""The command line. Each command imports what it needs when it runs, so that start-up is quick."""

import io
import sys
from collections.abc import Callable

import typer

from generator.errors import InputError
from problemsmith.cli import (
    authoring,
    browsing,
    checking,
    demo,
    drill,
    exam,
    export,
    gallery,
    grade,
    gradebook,
    lti,
    regrade,
    serve,
)

app = typer.Typer(
    help="Randomised exercises, worked solutions and fair marks, derived from the equations.",
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
COMMANDS: dict[str, Callable[..., None]] = {
    "demo": demo.demo,
    "list": browsing.list_problems,
    "show": browsing.show,
    "gallery": gallery.gallery,
    "new": authoring.new,
    "check": checking.check,
    "exam": exam.exam,
    "late": exam.late,
    "templates": authoring.copy_templates,
    "grade": grade.grade,
    "regrade": regrade.regrade,
    "gradebook": gradebook.gradebook,
    "export": export.export,
    "drill": drill.drill,
    "serve": serve.serve,
    "invite": serve.invite,
    "lti": lti.lti,
    "lti-invite": lti.lti_invite,
    "lti-rotate-key": lti.lti_rotate_key,
    "lti-add": lti.lti_add,
    "lti-remove": lti.lti_remove,
}
for _name, _command in COMMANDS.items():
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
