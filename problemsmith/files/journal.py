"""The record of a change to a folder, from which the next command can undo it.

A change keeps a working folder inside the folder that it changes. For each write, that holds the
new files, copies of the files that they replace, and a plan, which is saved before anything
moves. A file `done-ID` makes the change final. Undoing may itself be killed and begun again.
"""

import contextlib
import hashlib
import itertools
import os
import shutil
from pathlib import Path, PurePath

import msgspec

from generator.errors import InputError, Where

WORKING_FOLDER = "problemsmith-unfinished"
"""It is not hidden, since it may hold a key until the next command removes it."""
_PLAN = "plan"


class NewFile(msgspec.Struct, frozen=True):
    name: str
    digest: str
    """Tells the file as it was written from one that somebody has edited since."""
    replaces: bool


class Plan(msgspec.Struct, frozen=True):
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
    (folder / WORKING_FOLDER).mkdir(exist_ok=True)
    step = folder / WORKING_FOLDER / str(len(_steps(folder)))
    step.mkdir()
    return step


def staged(step: Path, number: int) -> Path:
    return step / f"new-{number}"


def _backup(step: Path, number: int) -> Path:
    return step / f"old-{number}"


def new_archive(folder: Path) -> Path:
    paths = (folder / f"replaced-{number}" for number in itertools.count(1))
    return next(path for path in paths if not os.path.lexists(path))


def carry_out(folder: Path, step: Path, plan: Plan) -> None:
    # An old file is copied, not moved, so that another program always finds a whole one.
    for number, file in enumerate(plan.new_files):
        if file.replaces:
            shutil.copy2(folder / file.name, _backup(step, number), follow_symlinks=False)
    (step / "draft").write_bytes(msgspec.json.encode(plan))
    (step / "draft").replace(step / _PLAN)
    for name, target in plan.moved_away:
        (folder / target).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).replace(folder / target)
    for name in plan.new_folders:
        (folder / name).mkdir()
    for number, file in enumerate(plan.new_files):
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
    _done(folder, change).touch()


def is_half_changed(folder: Path) -> bool:
    return any(not _is_done(folder, plan) for _, plan in _plans(folder))


def recover(folder: Path) -> list[str]:
    """Undoes a change that is not done, and removes its working folder. Returns what to say."""
    working = folder / WORKING_FOLDER
    if working.is_symlink() or not working.is_dir():
        return []
    undo = _Undo(folder)
    notes = []
    for step, plan in reversed(_plans(folder)):
        if _is_done(folder, plan):
            _tell_followers(folder, plan.change)
        else:
            undo.write(step, plan)
            notes = [
                f"An earlier command was stopped part-way. Its changes to {folder} are undone."
            ]
        (step / _PLAN).unlink()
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


def _plans(folder: Path) -> list[tuple[Path, Plan]]:
    return [(step, _read_plan(step)) for step in _steps(folder) if (step / _PLAN).exists()]


def _read_plan(step: Path) -> Plan:
    with contextlib.suppress(msgspec.DecodeError):
        plan = msgspec.json.decode((step / _PLAN).read_bytes(), type=Plan)
        names = [*itertools.chain(*plan.moved_away), *plan.new_folders]
        names += [file.name for file in plan.new_files]
        if plan.change.isalnum() and all(map(_stays_inside, names)):
            return plan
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


def _is_done(folder: Path, plan: Plan) -> bool:
    """The leader is asked first, since it marks its followers before it drops its own mark."""
    return _done(folder / plan.leader, plan.change).exists() or _done(folder, plan.change).exists()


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

    def write(self, step: Path, plan: Plan) -> None:
        for number, file in enumerate(plan.new_files):
            if not staged(step, number).exists():
                self._take_back(file, staged(step, number), _backup(step, number))
        for name in reversed(plan.new_folders):
            remove_if_empty(self._folder / name)
        for name, target in reversed(plan.moved_away):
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
            target.parent.mkdir(parents=True, exist_ok=True)
            backup.replace(target)
        else:
            target.unlink(missing_ok=True)
            source.touch()  # A second attempt at undoing must leave this name alone.

    def _rescue(self, name: str) -> None:
        if os.path.lexists(self._folder / name):
            self.rescued = self.rescued or new_archive(self._folder)
            (self.rescued / name).parent.mkdir(parents=True, exist_ok=True)
            (self._folder / name).replace(self.rescued / name)
