"""The formats that `export` writes. Each is a module of this package with a function `write`."""

import importlib
from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from problemsmith.exports.job import Job


@dataclass(frozen=True)
class Target:
    module: str
    suffixes: tuple[str, ...]
    """The endings under which the LMS takes the file."""
    has_record: bool = False
    """Whether `grade` can read its responses, and so needs a record beside the file."""

    @property
    def write(self) -> "Callable[[Job], bytes]":
        module = importlib.import_module(f"{__package__}.{self.module}")
        function: Callable[[Job], bytes] = module.write
        return function


TARGETS = {
    "moodle": Target("moodle", (".xml",), has_record=True),
    "canvas": Target("canvas", (".zip",)),
    "qti21": Target("qti21", (".zip",)),
    "blackboard": Target("blackboard", (".txt", ".zip")),
    "brightspace": Target("brightspace", (".zip",)),
}
