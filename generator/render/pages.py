"""Fills the Jinja files that lay out whole documents."""

from functools import cache
from pathlib import Path

import jinja2
from jinja2.sandbox import SandboxedEnvironment

import templates
from generator.errors import InputError, Where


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
    environment = _environment(overrides, braces=".tex" not in name and ".typ" not in name)
    try:
        return environment.get_template(name).render(context)
    except jinja2.TemplateSyntaxError as error:
        where = Where(error.filename or name, error.lineno)
        raise InputError(str(error.message), "Mend the Jinja syntax.", where) from None
    except (jinja2.TemplateError, TypeError, UnicodeDecodeError, ArithmeticError) as error:
        if overrides is None:
            raise
        mend = "Compare it with the original, which 'problemsmith templates DIR' copies."
        raise InputError(str(error), mend, Where(str(overrides / name))) from None
