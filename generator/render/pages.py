"""Fills the Jinja files that lay out whole documents."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path

import jinja2
from jinja2.runtime import Context
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup

import templates
from generator.errors import InputError, Where
from generator.language.locale import ENGLISH
from generator.language.message import Message

_TEMPLATE_FAULTS = (
    *(jinja2.TemplateError, TypeError, ValueError, LookupError),
    *(ArithmeticError, RecursionError),
)
_ENDS_IN_A_COMMAND = re.compile(r"\\[A-Za-z]+$")


@jinja2.pass_context
def message(context: Context, id: str, /, **arguments: object) -> str:
    """Words a message for a template, which calls it as `message("page-of", page=1, pages=2)`.

    It uses the template's variable `locale`, or English if there is none. In HTML, the words and
    the arguments are escaped, except for an argument that is `Markup`. In LaTeX and Typst every
    string is markup already, so only the words are escaped, by the template's variable `escape`.
    """
    if context.eval_ctx.autoescape:
        return Markup().join(_pieces(context, Message(id, **arguments)))
    arguments = {name: Markup(v) if isinstance(v, str) else v for name, v in arguments.items()}
    markup = ""
    for piece in filter(None, _pieces(context, Message(id, **arguments))):
        text = str(piece) if isinstance(piece, Markup) else context["escape"](piece)
        if _ENDS_IN_A_COMMAND.search(markup):
            # TeX would drop a space after the command, and take a letter as part of its name.
            markup += "\\" if text.startswith(" ") else "{}"
        markup += text
    return markup


def _pieces(context: Context, said: Message) -> list[str]:
    try:
        return [*context.get("locale", ENGLISH).pieces(said)]
    except KeyError as error:
        cause = f"there is no message '{said.id}'"
        if error.args[0] != said.id:
            cause = f"the message '{said.id}' needs the argument {error}"
        raise jinja2.TemplateRuntimeError(cause) from None


@cache
def _environment(overrides: Path | None, braces: bool) -> jinja2.Environment:
    """Braces are busy in LaTeX and Typst, whose files use <% %>, << >> and <# #> instead."""
    folders = [*filter(None, [overrides]), templates.ROOT / "documents", templates.ROOT]
    marks = ("{%", "%}", "{{", "}}", "{#", "#}") if braces else ("<%", "%>", "<<", ">>", "<#", "#>")
    environment = SandboxedEnvironment(
        *marks,
        loader=jinja2.FileSystemLoader(folders),
        undefined=jinja2.StrictUndefined,
        autoescape=braces,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.globals.update(message=message, locale=ENGLISH)
    return environment


def fill(name: str, overrides: Path | None = None, /, **context: object) -> str:
    """HTML and XML files escape their values. The others must be given escaped text."""
    with _explaining_faults(name, overrides):
        return _template(name, overrides).render(context)


def stream(name: str, overrides: Path | None = None, /, **context: object) -> Iterator[str]:
    """The same in pieces, for a document that is too large to hold."""
    with _explaining_faults(name, overrides):
        yield from _template(name, overrides).generate(context)


def _template(name: str, overrides: Path | None) -> jinja2.Template:
    braces = ".tex" not in name and ".typ" not in name
    return _environment(overrides, braces).get_template(name)


@contextmanager
def _explaining_faults(name: str, overrides: Path | None) -> Iterator[None]:
    """Turns a fault in an instructor's own layout file into an error that names the file."""
    try:
        yield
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
