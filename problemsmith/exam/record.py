"""The issued record in an exam's folder."""

from pathlib import Path

from generator.errors import InputError, Where
from problemsmith.records import formats
from problemsmith.records.exam import Record

FILE = "exam.json"


def home_of(named: Path) -> Path:
    """The exam's folder, given that or its record, which another command may be replacing."""
    home = named.parent if named.is_file() or named.name == FILE else named
    if not home.is_dir():
        raise _no_exam(home / FILE)
    return home


def read_record(folder: Path) -> Record:
    path = folder if folder.is_file() else home_of(folder) / FILE
    if not path.exists():
        raise _no_exam(path)
    return formats.RECORD.read(path)


def _no_exam(path: Path) -> InputError:
    mend = "Name the folder that 'exam' wrote."
    return InputError("there is no issued exam here", mend, Where(str(path)))
