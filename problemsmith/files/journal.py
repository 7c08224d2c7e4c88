"""The record of a change to a folder, from which the next command can undo it.

A change keeps a working folder inside the folder that it changes. For each write, that holds the
new files, copies of the files that they replace, and a list of moves, which is saved before
any is made. A file `done-ID` makes the change final. Undoing may itself be killed and begun again.
"""

import contextlib
import hashlib
import itertools
import os
import shutil
from pathlib import Path, PurePath

import msgspec

from generator.errors import InputError, Where
from problemsmith.files.sharing import make_shared_folder

WORKING_FOLDER = "problemsmith-unfinished"
"""It is not hidden, since it may hold a key until the next command removes it."""
_PENDING = "plan"
"""The file that holds a step's `PendingWrite`."""


class NewFile(msgspec.Struct, frozen=True):
    name: str
    digest: str
    """Tells the file as it was written from one that somebody has edited since."""
    replaces: bool


class PendingWrite(msgspec.Struct, frozen=True):
    """One write. Its paths are relative to the folder, which may thus be moved or copied."""

    change: str
    """An id that the writes of one change share."""
    leader: str
    """The folder in which the change is first marked as done."""
    moved_away: list[tuple[str, str]]
    new_folders: list[str]
    new_files: list[NewFile]


def new_step(folder: Path) -> Path:
    """An empty folder for one write. Its files have no suffix, so that no bank lists them."""
    step = folder / WORKING_FOLDER / str(len(_steps(folder)))
    make_shared_folder(step)
    return step


def staged(step: Path, number: int) -> Path:
    return step / f"new-{number}"


def _backup(step: Path, number: int) -> Path:
    return step / f"old-{number}"


def new_archive(folder: Path) -> Path:
    paths = (folder / f"replaced-{number}" for number in itertools.count(1))
    return next(path for path in paths if not os.path.lexists(path))


def carry_out(folder: Path, step: Path, pending: PendingWrite) -> None:
    # An old file is copied, not moved, so that another program always finds a whole one.
    for number, file in enumerate(pending.new_files):
        if file.replaces:
            shutil.copy2(folder / file.name, _backup(step, number), follow_symlinks=False)
    (step / "draft").write_bytes(msgspec.json.encode(pending))
    (step / "draft").replace(step / _PENDING)
    for name, target in pending.moved_away:
        make_shared_folder((folder / target).parent)
        (folder / name).replace(folder / target)
    for name in pending.new_folders:
        make_shared_folder(folder / name)
    for number, file in enumerate(pending.new_files):
        staged(step, number).replace(folder / file.name)


def note_follower(leader: Path, follower: Path) -> None:
    """Lets the leader tell another folder of the change that it is done."""
    link = leader / WORKING_FOLDER / f"follower-{len(_followers(leader))}"
    link.write_bytes(os.fsencode(path_between(leader, follower)))


def path_between(start: Path, end: Path) -> str:
    try:
        return os.path.relpath(end.resolve(), start.resolve())
    except ValueError:  # They are on different drives.
        return str(end.resolve())


def mark_done(folder: Path, change: str) -> None:
    if not _done(folder, change).exists():  # A colleague's mark could not be touched again.
        _done(folder, change).touch()


def is_half_changed(folder: Path) -> bool:
    return any(not _is_done(folder, pending) for _, pending in _pending_writes(folder))


def recover(folder: Path) -> list[str]:
    """Undoes a change that is not done, and removes its working folder. Returns what to say."""
    working = folder / WORKING_FOLDER
    if working.is_symlink() or not working.is_dir():
        return []
    undo = _Undo(folder)
    notes = []
    for step, pending in reversed(_pending_writes(folder)):
        if _is_done(folder, pending):
            _tell_followers(folder, pending.change)
        else:
            undo.write(step, pending)
            notes = [
                f"An earlier command was stopped part-way. Its changes to {folder} are undone."
            ]
        (step / _PENDING).unlink()
    shutil.rmtree(working)
    if undo.rescued:
        notes.append(f"What was edited there since is now in {undo.rescued}.")
    return notes


def remove_if_empty(folder: Path) -> None:
    with contextlib.suppress(OSError):
        folder.rmdir()


def _steps(folder: Path) -> list[Path]:
    steps = (path for path in (folder / WORKING_FOLDER).glob("*") if path.name.isdecimal())
    return sorted(steps, key=lambda path: int(path.name))


def _pending_writes(folder: Path) -> list[tuple[Path, PendingWrite]]:
    return [(step, _read_pending(step)) for step in _steps(folder) if (step / _PENDING).exists()]


def _read_pending(step: Path) -> PendingWrite:
    with contextlib.suppress(msgspec.DecodeError):
        pending = msgspec.json.decode((step / _PENDING).read_bytes(), type=PendingWrite)
        names = [*itertools.chain(*pending.moved_away), *pending.new_folders]
        names += [file.name for file in pending.new_files]
        if pending.change.isalnum() and all(map(_stays_inside, names)):
            return pending
    raise InputError(
        "a command was stopped part-way, and its record of what it changed is damaged",
        "Check the files beside this folder, then delete it.",
        Where(str(step.parent)),
    )


def _stays_inside(name: str) -> bool:
    path = PurePath(name)
    return bool(path.parts) and not path.anchor and ".." not in path.parts


def _done(folder: Path, change: str) -> Path:
    return folder / WORKING_FOLDER / f"done-{change}"


def _is_done(folder: Path, pending: PendingWrite) -> bool:
    """The leader is asked first, since it marks its followers before it drops its own mark."""
    return (
        _done(folder / pending.leader, pending.change).exists()
        or _done(folder, pending.change).exists()
    )


def _followers(folder: Path) -> list[Path]:
    links = (folder / WORKING_FOLDER).glob("follower-*")
    return [folder / os.fsdecode(link.read_bytes()) for link in links]


def _tell_followers(folder: Path, change: str) -> None:
    for follower in _followers(folder):
        with contextlib.suppress(FileNotFoundError):  # It has been cleared up already.
            mark_done(follower, change)


class _Undo:
    """Puts a folder back as it was, and keeps whatever a person has put in the way since."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self.rescued: Path | None = None

    def write(self, step: Path, pending: PendingWrite) -> None:
        for number, file in enumerate(pending.new_files):
            if not staged(step, number).exists():
                self._take_back(file, staged(step, number), _backup(step, number))
        for name in reversed(pending.new_folders):
            remove_if_empty(self._folder / name)
        for name, target in reversed(pending.moved_away):
            if os.path.lexists(self._folder / target):
                self._rescue(name)
                (self._folder / target).replace(self._folder / name)
            remove_if_empty((self._folder / target).parent)

    def _take_back(self, file: NewFile, source: Path, backup: Path) -> None:
        target = self._folder / file.name
        if file.replaces and not os.path.lexists(backup):
            return
        if not target.is_file() or hashlib.sha256(target.read_bytes()).hexdigest() != file.digest:
            self._rescue(file.name)
        if file.replaces:
            make_shared_folder(target.parent)
            backup.replace(target)
        else:
            target.unlink(missing_ok=True)
            source.touch()  # A second attempt at undoing must leave this name alone.

    def _rescue(self, name: str) -> None:
        if os.path.lexists(self._folder / name):
            self.rescued = self.rescued or new_archive(self._folder)
            make_shared_folder((self.rescued / name).parent)
            (self._folder / name).replace(self.rescued / name)
