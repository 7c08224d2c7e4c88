"""The issued record in an exam's folder."""

from pathlib import Path

from generator.errors import InputError, Where
from problemsmith.records import formats
from problemsmith.records.exam import Record

FILE = "exam.json"


def read_record(folder: Path) -> Record:
    path = folder if folder.is_file() else folder / FILE
    if not path.exists():
        mend = "Name the folder that 'exam' wrote."
        raise InputError("there is no issued exam here", mend, Where(str(path)))
    return formats.RECORD.read(path)
