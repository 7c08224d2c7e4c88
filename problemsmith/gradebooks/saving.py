"""Writes a filled gradebook, and keeps the file that it replaces."""

from pathlib import Path

from generator.errors import InputError, Where
from problemsmith.classfiles.responses import read_responses
from problemsmith.exam.guarding import refuse_unsafe_file
from problemsmith.files import write_folder
from problemsmith.records.exam import Record


def save(data: bytes, out: Path, record: Record) -> Path | None:
    """Returns the folder into which the file at `out` was moved, if it differed."""
    refuse_unsafe_file(out)
    if out.is_file() and _is_answer_sheet(out, record):
        cause = "this would replace a sheet of answers"
        raise InputError(cause, "Choose another --out.", Where(str(out)))
    set_aside = [out.name] if out.is_file() and not _holds(out, data) else []
    return write_folder(out.parent, [(out.name, data)], set_aside)


def _holds(path: Path, data: bytes) -> bool:
    try:
        return path.stat().st_size == len(data) and path.read_bytes() == data
    except OSError:
        return False


def _is_answer_sheet(path: Path, record: Record) -> bool:
    try:
        read_responses(path, record.sheet_labels())
    except InputError:
        return False
    return True
