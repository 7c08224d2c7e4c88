"""The drill's progress: a review to a line, as JSON.

Lines are only ever added. So a crash can spoil no more than the line being written, and two
drills at once both keep their work.
"""

import os
from pathlib import Path

from generator.errors import InputError, Where
from problemsmith.records import formats
from problemsmith.records.attempts import Review
from problemsmith.records.versioning import DamagedError, NewerFormatError


class ProgressFile:
    def __init__(self, path: Path) -> None:
        """Fails now, not after the first problem, if the file cannot be added to."""
        self.path = path
        self.reviews: list[Review] = []
        self.damaged: list[int] = []
        """The numbers of the lines that could not be read. They stay in the file."""
        lines = self._append(b"").splitlines()
        for number, line in enumerate(lines, 1):
            if line.strip():
                self._read(number, line)
        if self.damaged and not self.reviews and not lines[0].startswith(b'{"'):
            mend = "Name another file with --progress."
            raise InputError("this is not a file of drill progress", mend, Where(str(path)))

    def _read(self, number: int, line: bytes) -> None:
        try:
            self.reviews.append(formats.DRILL_LINE.decode(line))
        except NewerFormatError as error:
            cause, where = f"this is in format {error.found}", Where(str(self.path), number)
            raise InputError(cause, "Upgrade Problemsmith.", where) from None
        except DamagedError:
            self.damaged.append(number)

    def add(self, review: Review) -> None:
        self._append(formats.DRILL_LINE.encode(review) + b"\n")
        self.reviews.append(review)

    def _append(self, line: bytes) -> bytes:
        """Returns what the file held before."""
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            with self.path.open("a+b") as file:
                file.seek(0)
                before = file.read()
                if line:
                    file.write(line if before.endswith(b"\n") or not before else b"\n" + line)
                    file.flush()
                    os.fsync(file.fileno())
                return before
        except OSError as error:
            cause = f"progress cannot be kept here ({error.strerror})"
            mend = "Name another file with --progress."
            raise InputError(cause, mend, Where(str(self.path))) from None
