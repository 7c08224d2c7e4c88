"""Writes files so that either all of them arrive, or none does."""

import contextlib
import hashlib
import os
import secrets
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextvars import ContextVar
from pathlib import Path, PurePath

from generator.errors import InputError, Where
from problemsmith.files import journal
from problemsmith.files.turns import cannot_write, require_writable, taking_turn

Content = bytes | Iterable[bytes]
"""A large file comes in pieces, so that it is never in memory whole."""
Files = Iterable[tuple[str, Content]]
"""Each file's path within its folder, and its content."""


class _Change:
    """Writes, to one folder or several, that stand or fall together."""

    def __init__(self, turns: contextlib.ExitStack) -> None:
        self.id = secrets.token_hex(8)
        self.folders: list[Path] = []
        self._turns = turns

    def new_step(self, folder: Path) -> Path:
        self._turns.enter_context(taking_turn(folder))
        require_writable(folder)
        if not any(map(folder.samefile, self.folders)):
            self.folders.append(folder)
            if len(self.folders) > 1:
                journal.note_follower(self.folders[0], folder)
        return journal.new_step(folder)

    def finish(self) -> None:
        if self.folders:
            try:
                journal.mark_done(self.folders[0], self.id)
            except OSError as error:
                raise cannot_write(self.folders[0], error) from None

    def clear_up(self) -> None:
        for folder in self.folders:
            with contextlib.suppress(OSError):  # The next command tries again.
                journal.recover(folder)


_change: ContextVar[_Change | None] = ContextVar("change", default=None)


@contextlib.contextmanager
def all_or_nothing() -> Iterator[_Change]:
    """Every write in this block is undone unless the block ends well."""
    if outer := _change.get():
        yield outer
        return
    with contextlib.ExitStack() as turns:
        change = _Change(turns)
        token = _change.set(change)
        try:
            yield change
            change.finish()
        finally:
            _change.reset(token)
            change.clear_up()


def write_file(path: Path, content: Content) -> None:
    write_folder(path.parent, [(path.name, content)])


def write_folder(
    folder: Path, files: Files, set_aside: Collection[str] = (), outdated: Collection[str] = ()
) -> Path | None:
    """Makes every file first, and only then moves them in.

    Entries named in `set_aside` move to a new `replaced-N` folder, which is returned. Files named
    in `outdated` are deleted unless they are written again. All else is left as it is.
    """
    with all_or_nothing() as change:
        try:
            step = change.new_step(folder)
            digests = _stage(step, files)
            kept = [name for name in dict.fromkeys(set_aside) if os.path.lexists(folder / name)]
            archive = journal.new_archive(folder)
            moves = [(name, f"{archive.name}/{name}") for name in kept]
            for number, name in enumerate(sorted({*outdated} - {*digests, *kept})):
                if (folder / name).is_file():
                    moves.append((name, str(step.relative_to(folder) / f"outdated-{number}")))
            leader = journal.path_between(folder, change.folders[0])
            arrivals = _arrivals(folder, digests, [name for name, _ in moves])
            pending = journal.PendingWrite(change.id, leader, moves, *arrivals)
            journal.carry_out(folder, step, pending)
        except OSError as error:
            raise cannot_write(folder, error) from None
    return archive if kept else None


def _stage(step: Path, files: Files) -> dict[str, str]:
    """Writes the files under numbers. Returns their names, in that order, with their digests."""
    numbers: dict[str, int] = {}
    digests = {}
    for name, content in files:
        digest = hashlib.sha256()
        with journal.staged(step, numbers.setdefault(name, len(numbers))).open("wb") as file:
            for piece in [content] if isinstance(content, bytes) else content:
                file.write(piece)
                digest.update(piece)
        digests[name] = digest.hexdigest()
    return digests


def _arrivals(
    folder: Path, digests: dict[str, str], leaving: Sequence[str]
) -> tuple[list[str], list[journal.NewFile]]:
    """The folders to make and the files to move in, once the `leaving` entries have gone."""
    gone = set(map(PurePath, leaving))

    def remains(path: PurePath) -> bool:
        return os.path.lexists(folder / path) and gone.isdisjoint((path, *path.parents))

    parents = {parent for name in digests for parent in PurePath(name).parents}
    new_files = []
    for name, digest in digests.items():
        replaces = remains(PurePath(name))
        if replaces and (folder / name).is_dir():
            mend = "Name another file, or move the folder."
            raise InputError("this is a folder", mend, Where(str(folder / name)))
        new_files.append(journal.NewFile(name, digest, replaces))
    return [str(parent) for parent in sorted(parents) if not remains(parent)], new_files
