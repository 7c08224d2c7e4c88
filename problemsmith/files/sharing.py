"""Lets everybody who may write in a folder use what a command keeps inside it."""

import contextlib
import os
import stat
from pathlib import Path

_OTHERS_MAY_WRITE = stat.S_IWGRP | stat.S_IWOTH
_READ_AND_WRITE = 0o666


def share(path: Path) -> None:
    """Gives a file or folder the group and permissions of the shared folder that holds it.

    A sticky folder, such as /tmp, is not shared: each user's files there are their own.
    """
    parent = path.parent.stat()
    is_shared = parent.st_mode & _OTHERS_MAY_WRITE and not parent.st_mode & stat.S_ISVTX
    if os.name != "posix" or not is_shared or path.is_symlink():
        return
    mode = stat.S_IMODE(parent.st_mode) if path.is_dir() else parent.st_mode & _READ_AND_WRITE
    # Either fails if this is a colleague's, or if the disk has no permissions.
    with contextlib.suppress(OSError):
        os.chown(path, -1, parent.st_gid)
    with contextlib.suppress(OSError):
        path.chmod(mode)


def make_shared_folder(path: Path) -> None:
    """Makes the folder and any that are missing above it. One that exists is left as it is."""
    if not path.is_dir():
        make_shared_folder(path.parent)
        path.mkdir()
        share(path)
