"""Finds problems: in the built-in bank, in an instructor's folders, or by path."""

import hashlib
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

import problem_bank
from generator.errors import InputError, Where, suggest
from generator.load.heading import Heading, read_heading
from generator.plan.cache import cached_on_disk
from generator.source.folders import yaml_files
from generator.source.text import read_bytes
from generator.source.yamlfile import MAX_BYTES, read_yaml

if TYPE_CHECKING:  # Listing the bank should not wait for the loader.
    from generator.load.library import Library
    from generator.loader import Loaded

_LAWS = "laws"


class Bank:
    def __init__(self, folders: Iterable[Path] = ()) -> None:
        """An instructor's problem or law replaces a built-in one of the same name."""
        self.roots = [problem_bank.ROOT.resolve()]
        for folder in folders:
            if not folder.is_dir():
                raise InputError("there is no such folder", "Check --bank.", Where(str(folder)))
            if folder.resolve() not in map(Path.resolve, self.roots):
                self.roots.append(folder)
        self._libraries: dict[tuple[Path, ...], Library] = {}

    @cached_property
    def paths(self) -> dict[str, Path]:
        found: dict[str, Path] = {}
        for root in self.roots:
            own: dict[str, Path] = {}
            for path in problem_files(root):
                if own.setdefault(path.stem, path) != path:
                    cause = f"{own[path.stem]} has the same name, which is the problem's id"
                    raise InputError(cause, "Rename one of them.", Where(str(path)))
            found |= own
        return found

    def locate(self, problem: str | Path, beside: Path = Path()) -> Path:
        """The file of a problem given by id, or by a path from `beside`."""
        if isinstance(problem, str) and problem in self.paths:
            return self.paths[problem]
        path = beside / problem
        if path.suffix in (".yaml", ".yml") or len(Path(problem).parts) > 1:
            return path
        if (own := path.with_name(path.name + ".yaml")).is_file():
            return own
        mend = suggest(str(problem), self.paths, "'problemsmith list' shows the bank.")
        raise InputError(f"there is no problem '{problem}'", mend)

    def heading(self, path: Path) -> Heading:
        return read_heading(read_yaml(path), path.stem, self._topic(path))

    @cached_property
    def headings(self) -> list[Heading]:
        """Every problem's, by topic and difficulty. They are cached until a file changes."""
        sources = [
            (str(path), self._topic(path), hashlib.sha256(read_bytes(path, MAX_BYTES)).hexdigest())
            for path in self.paths.values()
        ]
        found = _headings(sources)
        return sorted(found, key=lambda each: (each.topic, each.difficulty, each.id))

    def listed(self, topic: str | None = None) -> list[Heading]:
        chosen = [each for each in self.headings if topic is None or in_topic(each.topic, topic)]
        if topic is not None and not chosen:
            topics = {each.topic for each in self.headings}
            mend = suggest(topic, topics, "'problemsmith list' shows them.")
            raise InputError(f"there is no topic '{topic}'", mend)
        return chosen

    def load(self, path: Path) -> "Loaded":
        from generator import loader

        root = read_yaml(path)
        heading = read_heading(root, path.stem, self._topic(path))
        return loader.load(root, heading, self.library(path))

    def library(self, path: Path) -> "Library":
        """The banks' laws, and those of the nearest `laws` folder beside or above the file."""
        from generator.load.library import Library

        folders = [root / _LAWS for root in self.roots]
        near = (parent / _LAWS for parent in path.resolve().parents[:3])
        nearest = next((folder for folder in near if folder.is_dir()), None)
        if nearest and nearest not in map(Path.resolve, folders):
            folders.append(nearest)
        key = tuple(folders)
        if key not in self._libraries:
            self._libraries[key] = Library(folders)
        return self._libraries[key]

    def _topic(self, path: Path) -> str:
        folder = path.resolve().parent
        for root in map(Path.resolve, reversed(self.roots)):
            if folder.is_relative_to(root):
                return "/".join(folder.relative_to(root).parts)
        return ""


@cached_on_disk(list[Heading])
def _headings(sources: list[tuple[str, str, str]]) -> list[Heading]:
    """Each source is a path, a default topic, and the digest that tells when the file changed."""
    return [
        read_heading(read_yaml(Path(name)), Path(name).stem, topic) for name, topic, _ in sources
    ]


def problem_files(folder: Path) -> list[Path]:
    """The folder's YAML files, other than its laws and any exam files kept among them."""
    return [
        path
        for path in yaml_files(folder)
        if _LAWS not in path.relative_to(folder).parts[:-1] and not _is_exam(path)
    ]


def _is_exam(path: Path) -> bool:
    if path.is_relative_to(problem_bank.ROOT):
        return False
    try:
        return "questions" in read_yaml(path).mapping()
    except InputError:
        return False  # Its fault is reported when the problem is used.


def in_topic(topic: str, wanted: str) -> bool:
    """`reciprocating` takes in `reciprocating/separation`."""
    return f"{topic}/".lower().startswith(wanted.strip("/").lower() + "/")
