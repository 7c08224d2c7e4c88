"""Keeps an `--out` from replacing a record, an input or stored answers, under any spelling."""

import contextlib
import os
import re
from collections.abc import Iterable
from pathlib import Path

from generator.errors import InputError, Where
from problemsmith.exam import filenames
from problemsmith.exam.record import FILE

_OWN_NAMES = frozenset((*filenames.ISSUED, *filenames.MARKED, filenames.LATE))
_ARCHIVE = re.compile(r"replaced-[0-9]+")
_STORED = re.compile(rb'\s*\{\s*"format":\s*[0-9]+,\s*"(?:exam|kind|changes|overrides)"')
"""How an exam's record, an export's record, stored answers and adjustments begin."""


def is_same_file(one: Path, other: Path) -> bool:
    try:
        return one.samefile(other)
    except OSError:
        return False


def refuse_unsafe_file(
    out: Path, inputs: Iterable[Path] = (), inputs_name: str = "a file that the command reads"
) -> None:
    """For a command whose `--out` names a file."""
    real = _real(out)
    if any(is_same_file(real, each) for each in inputs):
        raise _refusal(out, f"this would replace {inputs_name}")
    if _is_stored(real):
        raise _refusal(out, "this would replace a record or stored answers")
    if real.is_file() and real.suffix.lower() in (".yaml", ".yml"):
        raise _refusal(out, "this would replace an exam file or a problem")
    for path in (real, _real(out.parent) / out.name):  # A link may stand for an exam's file.
        for entry in (path, *path.parents):
            is_new_in_a_subfolder = entry.is_dir() and not entry.suffix and not path.exists()
            if _is_exams_own(entry) and not is_new_in_a_subfolder:
                raise _refusal(out, f"the exam's folder keeps its own '{entry.name}' there")


def refuse_unsafe_folder(out: Path) -> None:
    """A folder must not take the name of a file that an exam's folder has yet to gain."""
    real = _real(out)
    for entry in (real, *real.parents):
        if entry.suffix and _is_exams_own(entry):
            raise _refusal(out, f"the exam's folder keeps its own '{entry.name}' there")


def _real(path: Path) -> Path:
    """Without links or `..`. Unlike `Path.resolve`, it does not fail on a loop of links."""
    return Path(os.path.realpath(path))


def _is_exams_own(entry: Path) -> bool:
    """Names are compared as Windows does, since the folder may be copied there."""
    name = entry.name.casefold().rstrip(". ")
    if name not in _OWN_NAMES and not _ARCHIVE.fullmatch(name):
        return False
    return any(_is_stored(entry.parent / each) for each in (FILE, filenames.ANSWERS))


def _is_stored(path: Path) -> bool:
    """Goes by the content, so that a renamed copy is known too."""
    with contextlib.suppress(OSError):
        if path.is_file():
            with path.open("rb") as file:
                is_named_so = path.name.casefold().endswith(".record.json")
                return is_named_so or _STORED.match(file.read(200)) is not None
    return False


def _refusal(out: Path, cause: str) -> InputError:
    return InputError(cause, "Choose another --out.", Where(str(out)))
