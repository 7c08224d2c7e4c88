"""Writes output so that a failure leaves nothing half done, and nothing is lost."""

import contextlib
import itertools
import shutil
import tempfile
from collections.abc import Callable, Collection, Iterable, Iterator
from functools import partial
from pathlib import Path

from generator.errors import InputError, Where

Content = bytes | Iterable[bytes]
"""A large file comes in pieces, so that it is never in memory whole."""
Files = Iterable[tuple[str, Content]]
"""Each file's path within its folder, and its content."""


@contextlib.contextmanager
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


def write_file(path: Path, content: Content) -> None:
    write_folder(path.parent, [(path.name, content)])


def write_folder(
    folder: Path, files: Files, set_aside: Collection[str] = (), outdated: Collection[str] = ()
) -> Path | None:
    """Make every file first, and only then move them in. A failure while moving is undone.

    Entries named in `set_aside` move to a new `replaced-N` folder, which is returned. Files named
    in `outdated` are deleted unless they are written again. All else is left as it is.
    """
    with _scratch(folder) as scratch:
        fresh = scratch / "fresh"
        names = _write_all(fresh, files)
        if not folder.exists():
            folder.parent.mkdir(parents=True, exist_ok=True)
            fresh.rename(folder)
            return None
        kept = [name for name in set_aside if (folder / name).exists()]
        archive = _new_archive(folder) if kept else None
        with _Moves(scratch) as moves:
            if archive:
                for name in kept:
                    moves.move(folder / name, archive / name)
            for name in set(outdated) - set(names):
                if (folder / name).is_file():
                    moves.move(folder / name, moves.scratch_path())
            for name in names:
                moves.move(fresh / name, folder / name)
        return archive


def _write_all(fresh: Path, files: Files) -> list[str]:
    fresh.mkdir()
    names = []
    for name, content in files:
        (fresh / name).parent.mkdir(parents=True, exist_ok=True)
        with (fresh / name).open("wb") as file:
            file.writelines([content] if isinstance(content, bytes) else content)
        names.append(name)
    return list(dict.fromkeys(names))


def _new_archive(folder: Path) -> Path:
    return next(p for n in itertools.count(1) if not (p := folder / f"replaced-{n}").exists())


class _Moves:
    """Renames that are all undone if one fails."""

    def __init__(self, scratch: Path) -> None:
        self._scratch_paths = (scratch / str(number) for number in itertools.count())
        self._undo: list[Callable[[], object]] = []

    def __enter__(self) -> "_Moves":
        return self

    def __exit__(self, failure: type[BaseException] | None, *_: object) -> None:
        if failure is None:
            return
        for undo in reversed(self._undo):
            with contextlib.suppress(OSError):
                undo()

    def scratch_path(self) -> Path:
        """An unused path in the scratch folder, which is deleted with it."""
        return next(self._scratch_paths)

    def move(self, source: Path, target: Path) -> None:
        if target.is_dir():
            mend = "Name another file, or move the folder."
            raise InputError("this is a folder", mend, Where(str(target)))
        for parent in reversed([each for each in target.parents if not each.exists()]):
            parent.mkdir()
            self._undo.append(parent.rmdir)
        undo = partial(target.replace, source)
        # The old file is copied, not moved, so that a reader always finds a whole one.
        if target.exists():
            shutil.copy2(target, copy := self.scratch_path())
            undo = partial(copy.replace, target)
        source.replace(target)
        self._undo.append(undo)
