"""A folder's lock: a file that is there only while it is needed.

The system releases the lock when its process dies, so a file that a killed command left behind
keeps nobody waiting.
"""

import contextlib
import errno
import os
from collections.abc import Iterator
from pathlib import Path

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
    lock = FileLock(path, blocking=False, fallback_to_soft=False)
    with contextlib.ExitStack() as stack:
        with path.open("ab") as witness:
            try:
                stack.enter_context(lock)
                # A holder deletes the file as it leaves, and a lock on a deleted file is no lock.
                if not os.path.samestat(os.fstat(witness.fileno()), path.stat()):
                    raise BusyError
            except (Timeout, FileNotFoundError):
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
