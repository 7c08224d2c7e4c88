"""Runs code in a child process that is killed, or paused, just before a chosen file operation."""

import itertools
import os
import signal
import sys
import traceback

_CHANGES = ("os.rename", "os.remove", "os.mkdir", "os.rmdir")


def start(work, when=lambda event, arguments: False, sign="SIGKILL", log=os.devnull):
    """Returns the child's id. It sends itself `sign` at each change for which `when` is true."""
    if child := os.fork():
        return child

    def watch(event, arguments):
        is_write = event == "open" and arguments[2] & (os.O_WRONLY | os.O_RDWR)
        if (is_write or event in _CHANGES) and when(event, arguments):
            os.kill(os.getpid(), getattr(signal, sign))

    status = 1
    try:
        sys.stdout = sys.stderr = os.fdopen(os.open(log, os.O_WRONLY | os.O_CREAT), "w", 1)
        sys.addaudithook(watch)
        work()
        status = 0
    except SystemExit as stopped:
        status = stopped.code or 0
    except BaseException:
        traceback.print_exc()
    finally:
        os._exit(status)


def status_of(child):
    return os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])


def killed_at(number, work):
    """Whether the work reached its `number`th change, and so was killed. If not, it succeeded."""
    count = itertools.count(1)
    status = status_of(start(work, lambda *_: next(count) == number))
    assert status in (0, -signal.SIGKILL)
    return status != 0


def moving_in(name):
    """Is true just before a file of this name is moved into place."""
    return lambda event, arguments: event == "os.rename" and str(arguments[1]).endswith(name)


def snapshot(folder):
    """Every entry, hidden or empty too, with the content of each file."""
    return {
        path.relative_to(folder).as_posix(): path.read_bytes() if path.is_file() else None
        for path in folder.rglob("*")
    }
