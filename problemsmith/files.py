"""Writes output so that a failure leaves nothing half done, and nothing is lost."""

import itertools
import shutil
import tempfile
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from generator.errors import InputError, Where

Files = Iterable[tuple[str, bytes]]
"""Each file's path within its folder, and its content."""


@contextmanager
def _scratch(beside: Path) -> Iterator[Path]:
    """A folder on the same disk as `beside`, so that moving out of it is one step."""
    try:
        home = next(folder for folder in (beside, *beside.resolve().parents) if folder.exists())
        with tempfile.TemporaryDirectory(prefix=".problemsmith-", dir=home) as scratch:
            yield Path(scratch)
    except OSError as error:
        raise InputError(
            f"this cannot be written ({error.strerror})",
            "Check the folder, and close its files in other programs.",
            Where(str(beside)),
        ) from None


def write_file(path: Path, content: bytes) -> None:
    if path.is_dir():
        raise InputError("this is a folder", "Name a file.", Where(str(path)))
    write_folder(path.parent, [(path.name, content)])


def write_folder(folder: Path, files: Files, set_aside: Collection[str] = ()) -> Path | None:
    """Make every file first, and only then move them in. A failure while moving is undone.

    Entries named in `set_aside` move to a new `replaced-N` folder, which is returned.
    """
    with _scratch(folder) as scratch:
        fresh, old = scratch / "fresh", scratch / "old"
        fresh.mkdir()
        old.mkdir()
        for name, content in files:
            (fresh / name).parent.mkdir(parents=True, exist_ok=True)
            (fresh / name).write_bytes(content)
        if not folder.exists():
            folder.parent.mkdir(parents=True, exist_ok=True)
            fresh.rename(folder)
            return None
        kept = [name for name in set_aside if (folder / name).exists()]
        archive = _new_archive(folder) if kept else None
        moves = [(folder / name, archive / name) for name in kept if archive]
        for path in sorted(fresh.iterdir()):
            target = folder / path.name
            if target.is_dir() and path.name not in kept:
                moves.append((target, old / path.name))
            elif target.exists() and path.name not in kept:
                shutil.copy2(target, old / path.name)
            moves.append((path, target))
        _move_all(moves, old)
        return archive


def _new_archive(folder: Path) -> Path:
    archive = next(p for n in itertools.count(1) if not (p := folder / f"replaced-{n}").exists())
    archive.mkdir()
    return archive


def _move_all(moves: list[tuple[Path, Path]], copies: Path) -> None:
    done = []
    try:
        for source, target in moves:
            source.replace(target)
            done.append((source, target))
    except BaseException:
        for source, target in reversed(done):
            target.replace(source)
            if (copy := copies / target.name).is_file():
                copy.replace(target)
        raise
