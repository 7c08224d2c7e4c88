"""Talks to the process that runs SymPy. A process can be stopped on time; a thread cannot."""

import atexit
import contextlib
import os
import queue
import subprocess
import sys
import threading
import time
from pathlib import Path

from msgspec.structs import replace

from generator import codec
from generator.errors import InputError, TemplateError
from generator.frozen import Frozen
from generator.model.plan import FormulaGoal, Plan
from generator.model.template import Template

TIME_LIMIT = 30.0
_START_LIMIT = 120.0


class OutOfTimeError(TemplateError):
    """The algebra passed its time limit."""


class Goal(Frozen, frozen=True):
    """What the algebra must find for one part."""

    part: str
    values: tuple[str, ...]
    formula: FormulaGoal | None


class Request(Frozen, frozen=True):
    """The algebra knows no kind of part, so its templates have none, and it is given goals."""

    template: Template
    goals: tuple[Goal, ...]
    forward: Template | None
    zeros: tuple[str, ...] = ()
    """Quantities that data given by hand make zero."""


class Reply(Frozen, frozen=True):
    """A plan, a fault, or just the subject that the algebra has moved on to."""

    subject: str = ""
    plan: Plan | None = None
    cause: str = ""
    mend: str = ""


def time_limit() -> float:
    text = os.environ.get("PROBLEMSMITH_ALGEBRA_SECONDS")
    try:
        return min(float(text), 86_400) if text else TIME_LIMIT
    except ValueError:
        raise InputError(f"PROBLEMSMITH_ALGEBRA_SECONDS is '{text}'", "Set a number.") from None


class _Worker:
    def __init__(self) -> None:
        root = str(Path(__file__).resolve().parents[2])
        path = os.pathsep.join(filter(None, [root, os.environ.get("PYTHONPATH")]))
        self._owner = os.getpid()
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", "generator.algebra"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | {"PYTHONPATH": path, "PYTHONHASHSEED": "0"},
        )
        self._lines: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        threading.Thread(target=self._listen, daemon=True).start()
        atexit.register(self._stop)
        if not self._line(_START_LIMIT):
            self._stop()
            raise InputError("SymPy did not start", "Reinstall Problemsmith's dependencies.")

    @property
    def usable(self) -> bool:
        return self._owner == os.getpid() and self._process.poll() is None

    def _listen(self) -> None:
        assert self._process.stdout
        with self._process.stdout as lines:
            for line in lines:
                self._lines.put(line)
        self._lines.put(b"")

    def _line(self, seconds: float) -> bytes:
        try:
            return self._lines.get(timeout=max(seconds, 0))
        except queue.Empty:
            return b""

    def _stop(self) -> None:
        if self._owner == os.getpid() and self._process.stdin:
            self._process.kill()
            self._process.wait()
            with contextlib.suppress(OSError):
                self._process.stdin.close()

    def ask(self, request: Request) -> Reply:
        assert self._process.stdin
        limit = time_limit()
        deadline, reply = time.monotonic() + limit, Reply("laws")
        try:
            self._process.stdin.write(codec.encode(request) + b"\n")
            self._process.stdin.flush()
            while not (reply.plan or reply.cause):
                if not (line := self._line(deadline - time.monotonic())):
                    raise OutOfTimeError(
                        reply.subject,
                        f"the algebra did not finish within its limit of {limit:g} s",
                        "Split this law into simpler ones, or raise PROBLEMSMITH_ALGEBRA_SECONDS.",
                    )
                reply = codec.decode(line, Reply)
        except BaseException:  # Its next line would answer the wrong request.
            self._stop()
            raise
        return reply


_lock = threading.Lock()
_worker: _Worker | None = None


def derive(
    template: Template, forward: Template | None = None, zeros: tuple[str, ...] = ()
) -> Plan:
    """For a reversed problem, `forward` is the one that it was made from."""
    global _worker
    goals = tuple(Goal(ask.name, ask.needs, ask.formula) for ask in template.asks)
    forward = replace(forward, asks=()) if forward else None
    request = Request(replace(template, asks=()), goals, forward, zeros)
    with _lock:
        if _worker is None or not _worker.usable:
            _worker = _Worker()
        reply = _worker.ask(request)
    if reply.plan is None:
        raise TemplateError(reply.subject, reply.cause, reply.mend)
    return reply.plan
