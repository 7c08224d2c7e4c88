"""Lets one command at a time use a folder."""

import contextlib
import time
from collections.abc import Callable, Iterator
from contextvars import ContextVar
from dataclasses import dataclass
from pathlib import Path

from generator.errors import InputError, Where
from problemsmith.files import journal
from problemsmith.files.lock import BusyError, locked

Say = Callable[[str], None]
_SECONDS_BETWEEN_TRIES = 0.1
_TRIES = 10
"""A command that is leaving may remove the lock, or an empty folder, just as it is needed."""


@dataclass(frozen=True)
class _Turn:
    folder: Path
    refusal: OSError | None
    """Why the folder could not be locked. It may then be read, but not written."""


_turns: ContextVar[tuple[_Turn, ...]] = ContextVar("turns", default=())


@contextlib.contextmanager
def taking_turn(*folders: Path, say: Say = lambda _: None) -> Iterator[None]:
    """Waits until no other command uses these folders, and clears up after any that was killed.

    Name every folder at once: a command that waits holds none of them, so that two never wait for
    each other. A folder that does not exist is made, and is removed again if it stays empty.
    """
    announced = False
    while True:
        with contextlib.ExitStack() as stack:
            try:
                for folder in sorted(folders, key=_order):
                    if _turn_in(folder) is None:
                        stack.enter_context(_one_folder(folder, say))
            except BusyError:
                if not announced:
                    say(f"Waiting for another command to finish with {folder}.")
                    announced = True
            else:
                yield
                return
        time.sleep(_SECONDS_BETWEEN_TRIES)


def require_writable(folder: Path) -> None:
    turn = _turn_in(folder)
    if turn and turn.refusal:
        raise cannot_write(folder, turn.refusal)


def cannot_write(folder: Path, error: OSError) -> InputError:
    return InputError(
        f"this cannot be written ({error.strerror})",
        "Check the folder, and close its files in other programs.",
        Where(str(folder)),
    )


def _order(folder: Path) -> str:
    return str(folder.absolute()).casefold()


def _turn_in(folder: Path) -> _Turn | None:
    for turn in _turns.get():
        with contextlib.suppress(OSError):
            if turn.folder.samefile(folder):
                return turn
    return None


@contextlib.contextmanager
def _one_folder(folder: Path, say: Say) -> Iterator[None]:
    with contextlib.ExitStack() as stack:
        refusal = _lock(folder, stack)
        if refusal and not folder.is_dir():
            raise cannot_write(folder, refusal)
        _recover(folder, refusal, say)
        stack.callback(_turns.reset, _turns.set((*_turns.get(), _Turn(folder, refusal))))
        yield


def _lock(folder: Path, stack: contextlib.ExitStack) -> OSError | None:
    """Returns why the folder cannot be made or locked, if it cannot."""
    refusal = None
    for _ in range(_TRIES):
        try:
            _make(folder, stack)
            stack.enter_context(locked(folder))
        except OSError as error:
            refusal = error
        else:
            return None
    return refusal


def _make(folder: Path, stack: contextlib.ExitStack) -> None:
    for each in (*reversed(folder.parents), folder):
        if not each.is_dir():
            each.mkdir(exist_ok=True)
            stack.callback(journal.remove_if_empty, each)


def _recover(folder: Path, refusal: OSError | None, say: Say) -> None:
    try:
        if refusal is None:
            for note in journal.recover(folder):
                say(note)
        elif journal.is_half_changed(folder):
            raise refusal
    except OSError as error:
        raise InputError(
            f"another command left this folder half changed, and it cannot be put back "
            f"({error.strerror})",
            "Close its files in other programs, and run this again as a user who may write there.",
            Where(str(folder)),
        ) from None
