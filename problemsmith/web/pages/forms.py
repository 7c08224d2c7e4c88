"""Reads what an instructor's form holds. A fault is an `InputError`, as on the command line."""

import io
import math
import re
from collections.abc import Iterator
from contextlib import contextmanager

from flask import Response, flash, g, request, send_file

from generator.errors import InputError
from problemsmith.web.site import db

_LONGEST = 200


def line(name: str, what: str, needed: bool = True) -> str:
    text = " ".join(request.form.get(name, "").split())
    if needed and not text:
        raise InputError(f"{what} is missing", "Fill it in.")
    if len(text) > _LONGEST:
        raise InputError(f"{what} is too long", f"Use {_LONGEST} characters or fewer.")
    return text


def whole(name: str, what: str, least: int, most: int) -> int:
    text = request.form.get(name, "").strip() or "0"
    if not (re.fullmatch(r"[0-9]{1,6}", text) and least <= int(text) <= most):
        raise InputError(f"{what} cannot be '{text[:20]}'", f"Give from {least} to {most}.")
    return int(text)


def number(name: str, what: str) -> float | None:
    if not (text := request.form.get(name, "").strip()):
        return None
    try:
        value = float(text.replace(",", "."))
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        raise InputError(f"{what} cannot be '{text[:20]}'", "Write a number.")
    return value


def upload(name: str) -> tuple[bytes, str]:
    """A file's content and its name, which is only ever shown."""
    file = request.files.get(name)
    if not (file and file.filename):
        raise InputError("no file was chosen", "Choose one.")
    return file.read(), re.split(r"[/\\]", file.filename)[-1][:_LONGEST]


def download(data: bytes, *words: str) -> Response:
    """The words make the file's name. The last holds its extension."""
    name = "-".join(filter(None, (re.sub(r"[^\w.]+", "-", w).strip("-.")[:60] for w in words)))
    response = send_file(io.BytesIO(data), as_attachment=True, download_name=name)
    response.headers["Cache-Control"] = "no-store"
    return response


def sentence(error: InputError) -> str:
    """The error as a page shows it."""
    place = str(error.where) if error.where else ""
    cause = f"{place}: {error.cause}" if place else error.cause[:1].upper() + error.cause[1:]
    return f"{cause}. {error.mend}".strip()


@contextmanager
def faults_shown() -> Iterator[None]:
    """An `InputError` inside rolls back the changes, and is shown at the top of the next page."""
    try:
        yield
    except InputError as error:
        db().rollback()
        g.fault = sentence(error)


def status() -> int:
    """The HTTP status for a page that may show a fault."""
    return 422 if "fault" in g else 200


def done(message: str) -> None:
    """Commits, and shows the message on the next page."""
    db().commit()
    flash(message)
