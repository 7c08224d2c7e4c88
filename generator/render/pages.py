"""Fills the Jinja files that lay out whole documents."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path

import jinja2
from jinja2.sandbox import SandboxedEnvironment

import templates
from generator.errors import InputError, Where

_TEMPLATE_FAULTS = (
    *(jinja2.TemplateError, TypeError, ValueError, LookupError),
    *(ArithmeticError, RecursionError),
)


@cache
def _environment(overrides: Path | None, braces: bool) -> jinja2.Environment:
    """Braces are busy in LaTeX and Typst, whose files use <% %>, << >> and <# #> instead."""
    folders = [*filter(None, [overrides]), templates.ROOT / "documents", templates.ROOT]
    marks = ("{%", "%}", "{{", "}}", "{#", "#}") if braces else ("<%", "%>", "<<", ">>", "<#", "#>")
    return SandboxedEnvironment(
        *marks,
        loader=jinja2.FileSystemLoader(folders),
        undefined=jinja2.StrictUndefined,
        autoescape=braces,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )


def fill(name: str, overrides: Path | None = None, /, **context: object) -> str:
    """HTML and XML files escape their values. The others must be given escaped text."""
    return "".join(stream(name, overrides, **context))


def stream(name: str, overrides: Path | None = None, /, **context: object) -> Iterator[str]:
    """The same in pieces, for a document that is too large to hold."""
    environment = _environment(overrides, braces=".tex" not in name and ".typ" not in name)
    try:
        yield from environment.get_template(name).generate(context)
    except jinja2.TemplateSyntaxError as error:
        where = Where(error.filename or name, error.lineno)
        raise InputError(str(error.message), "Mend the Jinja syntax.", where) from None
    except InputError:
        raise
    except _TEMPLATE_FAULTS as error:
        if overrides is None:
            raise
        mend = "Compare it with the original, which 'problemsmith templates DIR' copies."
        raise InputError(str(error), mend, Where(str(overrides / name))) from None
