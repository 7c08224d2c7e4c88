"""`make bench`: each kind of work beside its baseline, in one run, in CPU time."""

import argparse
import os
import platform
import statistics
import tempfile
import time
from pathlib import Path

import commands
from rows import ROWS, Work

import problemsmith as ps

_ROUNDS = 5


def _each(work: Work, first: int, runs: int) -> float:
    start = time.process_time()
    for run in range(first, first + runs):
        work(run)
    return (time.process_time() - start) / runs


def _line(work: str, ours: float, name: str, baseline: float, target: float, unit: str) -> None:
    ratio = baseline / ours
    verdict = "met" if ratio >= target else "MISSED"
    print(f"{work}: {ours:.3g} {unit}; {name} {baseline:.3g} {unit}")
    print(f"    {ratio:.3g} times faster; the target of {target:g} is {verdict}")


def in_process() -> None:
    """The two sides take turns, so that a change in the machine's load falls on both."""
    for row in ROWS:
        runs, many = row.runs // _ROUNDS, row.runs * row.target // _ROUNDS
        rounds = [
            (_each(row.ours, turn * many, many), _each(row.baseline, turn * runs, runs))
            for turn in range(_ROUNDS + 1)
        ]
        ours, baseline = (1e3 * statistics.mean(side) for side in zip(*rounds[1:], strict=True))
        _line(row.work, ours, row.baseline_name, baseline, row.target, "ms")


def bank() -> None:
    times = {}
    for problem in ps.problems():
        if problem.variant("warm").given:
            times[problem.id] = 1e3 * _each(lambda n, p=problem: p.variant(n).to_html(True), 0, 30)
    slowest = max(times, key=times.__getitem__)
    print(f"Draw and render, over the bank's {len(times)} problems with data:")
    print(f"    median {statistics.median(times.values()):.3g} ms")
    print(f"    slowest {times[slowest]:.3g} ms ({slowest})")


def papers() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        ours, baseline = commands.papers(Path(scratch), 300)
    _line("300 papers of four questions, as PDF", ours, "pdflatex for each", baseline, 20, "s")


def start() -> None:
    sympy = commands.quickest("-c", "import sympy")
    for argument in ("--help", "list"):
        ours = commands.quickest("-m", "problemsmith", argument)
        _line(f"problemsmith {argument}", ours, "import sympy", sympy, 1, "s")


def scale() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        small, large = (commands.whole_job(Path(scratch), size) for size in (300, 3000))
    for name in small:
        times = (
            f"{small[name].seconds:.3g} s for 300 students, {large[name].seconds:.3g} s for 3,000"
        )
        print(f"{name}: {times}")
        growth = large[name].seconds / small[name].seconds
        print(f"    {growth:.3g}-fold (at most 12); {large[name].megabytes:.0f} MB (under 1,000)")


SECTIONS = {each.__name__: each for each in (in_process, bank, papers, start, scale)}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sections", nargs="*", metavar="|".join(SECTIONS))
    chosen = parser.parse_args().sections or list(SECTIONS)
    if unknown := set(chosen) - set(SECTIONS):
        parser.error(f"there is no section {unknown.pop()}")
    print(f"Python {platform.python_version()} on {platform.machine()}, {os.cpu_count()} cores")
    for section in chosen:
        SECTIONS[section]()
