"""A folder's lock: a file that is there only while it is needed.

The system releases the lock when its process dies, so a file that a killed command left behind
keeps nobody waiting.
"""

import contextlib
import errno
import os
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from problemsmith.files.sharing import share

NAME = ".problemsmith.lock"
_NO_LOCKS_HERE = (errno.ENOSYS, errno.ENOLCK, errno.EOPNOTSUPP)
"""How some network disks say that they have no locks. Commands run there without one."""


class BusyError(Exception):
    """Another command has the folder's lock, or had it a moment ago."""


@contextlib.contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Raises `BusyError` rather than wait, and `OSError` if the folder cannot be written."""
    from filelock import FileLock, Timeout

    path = folder / NAME
    with contextlib.ExitStack() as stack:
        with _opened(path) as witness:
            try:
                if witness.writable():
                    share(path)
                    stack.enter_context(FileLock(path, blocking=False, fallback_to_soft=False))
                else:
                    stack.enter_context(_locked_read_only(witness))
                # A holder deletes the file as it leaves, and a lock on a deleted file is no lock.
                if not os.path.samestat(os.fstat(witness.fileno()), path.stat()):
                    raise BusyError
            except (Timeout, BlockingIOError, FileNotFoundError):
                raise BusyError from None
            except OSError as error:
                if error.errno not in _NO_LOCKS_HERE:
                    raise
        try:
            yield
        finally:
            # Windows cannot delete an open file. There, filelock deletes it on release.
            with contextlib.suppress(OSError):
                path.unlink()


def _opened(path: Path) -> BinaryIO:
    """For reading alone, if the folder may be written but a colleague's lock file may not."""
    try:
        return path.open("ab")
    except PermissionError:
        if sys.platform == "win32" or not os.access(path.parent, os.W_OK):
            raise
        return path.open("rb")


@contextlib.contextmanager
def _locked_read_only(file: BinaryIO) -> Iterator[None]:
    """Takes the same lock as `FileLock`, which opens a file only for writing."""
    import fcntl

    with os.fdopen(os.dup(file.fileno()), "rb") as copy:
        fcntl.flock(copy, fcntl.LOCK_EX | fcntl.LOCK_NB)
        yield
