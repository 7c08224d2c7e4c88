"""What the editing of XLSX and ODS workbooks has in common."""

import io
import zipfile
from collections.abc import Callable

from generator.errors import InputError, Where
from problemsmith.classfiles.tables import Table


def with_members_edited(data: bytes, edit: Callable[[str, bytes], bytes]) -> bytes:
    """A copy of a zip file. `edit` takes each member's name and content, and gives its new one."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(buffer, "w") as target:
        for member in source.infolist():
            target.writestr(member, edit(member.filename, source.read(member)), compresslevel=1)
    return buffer.getvalue()


def holds_formula(table: Table, line: int) -> InputError:
    mend = "Choose a column of typed marks, or clear the formula."
    return InputError("the cell for this mark holds a formula", mend, Where(table.file, line))
