"""The drill's progress: a review to a line, as JSON.

Lines are only ever added. So a crash can spoil no more than the line being written, and two
drills at once both keep their work.
"""

import os
from pathlib import Path

import msgspec

from generator import codec
from generator.errors import InputError, Where
from generator.frozen import Frozen
from problemsmith.practice.progress import Review

FORMAT = 1


class _Version(Frozen, frozen=True):
    format: int


class _Line(_Version, frozen=True):
    review: Review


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
            if (version := codec.decode(line, _Version).format) > FORMAT:
                where = Where(str(self.path), number)
                raise InputError(f"this is in format {version}", "Upgrade Problemsmith.", where)
            self.reviews.append(codec.decode(line, _Line).review)
        except (msgspec.DecodeError, UnicodeDecodeError):
            self.damaged.append(number)

    def add(self, review: Review) -> None:
        self._append(codec.encode(_Line(FORMAT, review)) + b"\n")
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
