"""Writes a filled gradebook, over nothing but an earlier filling of it."""

from pathlib import Path

from generator.errors import InputError, Where
from generator.source.text import read_bytes
from problemsmith.classfiles.responses import read_responses
from problemsmith.classfiles.rows import MAX_BYTES
from problemsmith.exam.guarding import refuse_unsafe_file
from problemsmith.files import write_folder
from problemsmith.records.exam import Record


def save(data: bytes, out: Path, record: Record) -> Path | None:
    """Returns the folder into which a file of another kind was moved, such as a roster."""
    refuse_unsafe_file(out)
    is_other = out.is_file() and _first_line(read_bytes(out, MAX_BYTES)) != _first_line(data)
    if is_other and _is_answer_sheet(out, record):
        cause = "this would replace a sheet of answers"
        raise InputError(cause, "Choose another --out.", Where(str(out)))
    return write_folder(out.parent, [(out.name, data)], set_aside=[out.name] if is_other else [])


def _first_line(data: bytes) -> list[bytes]:
    return data.splitlines()[:1]


def _is_answer_sheet(path: Path, record: Record) -> bool:
    try:
        read_responses(path, record.sheet_labels())
    except InputError:
        return False
    return True
