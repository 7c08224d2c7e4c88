"""Counts requests in fixed windows. The counts are a worker's own; losing them costs nothing.

The `limits` library was measured and not taken. Its memory store starts a thread that goes through
every key, up to a hundred times a second: with 10,000 addresses a request costs about 0.9 ms more
than here. It also reads the system's time, where the site has a clock of its own.
"""

import threading
from collections import Counter
from collections.abc import Hashable
from dataclasses import dataclass


@dataclass(frozen=True)
class Rate:
    most: int
    seconds: int = 60


@dataclass(frozen=True)
class Rates:
    """A class may share an address, so only those who are not signed in are counted by it."""

    person: Rate = Rate(600)
    address: Rate = Rate(12_000)
    draws: Rate = Rate(60)
    """New practice variants, for a person."""
    guest_draws: Rate = Rate(10_000, 3600)
    """The same, for an address."""


class Limiter:
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._windows: dict[int, tuple[int, Counter[Hashable]]] = {}

    def wait(self, rate: Rate, key: Hashable, now: float) -> int:
        """Counts a request. Returns 0 if it may go on, or else the seconds until one may."""
        window = int(now // rate.seconds)
        with self._lock:
            if window > self._windows.get(rate.seconds, (-1,))[0]:
                self._windows[rate.seconds] = (window, Counter())
            counts = self._windows[rate.seconds][1]
            counts[key] += 1
            return 0 if counts[key] <= rate.most else rate.seconds - int(now) % rate.seconds
