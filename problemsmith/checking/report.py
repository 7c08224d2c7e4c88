"""Checks one file, and gathers what was found."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from generator.bank import Bank
from generator.draw.fairness import Assessment
from generator.errors import InputError, TemplateError
from generator.kinds.number import NumberAsk
from generator.load import laws
from generator.load.library import LawFile, Library, LibraryLaw
from generator.load.scope import Scope
from generator.loader import Loaded
from generator.model.variant import Planned
from generator.problem import Problem
from generator.source.entry import Fields
from generator.units.table import table_with
from grader.passable import unpassable_parts
from problemsmith.checking.example import example_faults
from problemsmith.checking.lints import lints
from problemsmith.checking.messages import message_faults
from problemsmith.checking.proof.faults import draw_faults, key_faults
from problemsmith.checking.survey import Survey, survey
from problemsmith.checking.trial import Trial, run_trial
from problemsmith.checking.variety import unvarying_parts

DRAWS = 10_000
_DRAWS_WHEN_SEARCHING = 400
_DRAWS_OF_A_SYSTEM = 100
_ASSESSED = 400


@dataclass(frozen=True)
class Span:
    """One answer's range over the fair draws, and that of its tolerance as a share of the key."""

    name: str
    unit: str
    low: float
    high: float
    tolerances: tuple[float, float]


@dataclass
class Report:
    name: str
    faults: list[InputError] = field(default_factory=list)
    warnings: list[InputError] = field(default_factory=list)
    example: bool = False
    proved: bool = False
    """Whether every sampled key satisfies the laws, and no other solution was found."""
    draws: int = 0
    solvable: float = 0
    """The share of draws with one admissible solution."""
    accepted: float = 0
    """The share of draws that are also fair."""
    distinct: int = 0
    """An estimate of the fair variants whose answers differ."""
    spans: list[Span] = field(default_factory=list)
    trial: Trial = field(default_factory=Trial)


def check_problem(bank: Bank, path: Path, variants: int, find: str | None = None) -> Report:
    report = Report(path.stem)
    try:
        problem = Problem(bank.load(path))
        planned, loaded = problem.planned(find), problem.loaded
        report.faults += _placed(draw_faults(planned), loaded)
        count = variants if planned.template.draws else 1
        drawn = [problem.variant(f"check {index}", None, find) for index in range(count)]
        report.faults += _placed(key_faults(drawn), loaded)
        report.proved = not report.faults
        report.faults += _placed(message_faults(drawn[0]), loaded)
        unpassable = {fault.subject: fault for each in drawn for fault in unpassable_parts(each)}
        report.faults += _placed(unpassable.values(), loaded)
        if loaded.example:
            disagreements = list(example_faults(problem, loaded.example))
            report.faults += disagreements
            report.example = not disagreements
        report.warnings += _placed(lints(planned), loaded)
        fair = _measure(report, planned)
        unvarying = unvarying_parts(planned.template, fair, loaded.meant_alike)
        report.warnings += _placed(unvarying, loaded)
        report.trial = run_trial(drawn)
        # A tolerance that is strict on purpose already has a warning of its own.
        if report.trial.honest_lost and not planned.plan.strict:
            cause = "three-figure working loses a mark on some variants"
            mend = "Set a wider 'tolerance', or tell students to keep more figures."
            report.warnings.append(InputError(cause, mend, loaded.place("ask")))
    except InputError as error:
        report.faults.append(error)
    return report


def _placed(errors: Iterable[TemplateError], loaded: Loaded) -> Iterator[TemplateError]:
    for error in errors:
        error.where = error.where or loaded.place(error.subject)
        yield error


def _measure(report: Report, planned: Planned) -> list[Assessment]:
    """Fills in the report's figures, and returns the fair draws among those that it assessed."""
    template, plan = planned.template, planned.plan
    searching = any(step.method == "numeric" for step in plan.steps)
    draws = _DRAWS_WHEN_SEARCHING if searching else DRAWS
    if any(step.system for step in plan.steps):
        draws = _DRAWS_OF_A_SYSTEM
    found = survey(template, plan, draws)
    rows = np.linspace(0, found.valid - 1, min(found.valid, _ASSESSED)).astype(int)
    assessed = [Assessment(template, plan, found.row(row)).with_other_routes() for row in rows]
    fair = [each for each in assessed if each.is_fair()]
    share = len(fair) / len(assessed) if assessed else 0
    report.draws, report.solvable = found.draws, found.valid / found.draws
    report.accepted = report.solvable * share
    report.distinct = round(_distinct(found, template.goals) * share)
    for ask in template.asks:
        if isinstance(ask, NumberAsk) and fair:
            keys = [each.solved.key_range(ask.number) for each in fair]
            values = [float(key.value) for key in keys]
            shares = [float(key.margin / abs(key.value)) for key in keys if key.value] or [0]
            span = Span(
                ask.name, ask.unit.suffix, min(values), max(values), (min(shares), max(shares))
            )
            report.spans.append(span)
    return fair


def _distinct(found: Survey, answers: list[str]) -> float:
    """Counted where every draw was tried; otherwise Chao's estimate, from how many came twice."""
    rows = zip(*(found.columns[name].tolist() for name in ("pi", *answers)), strict=True)
    seen = Counter(tuple(f"{value:.9g}" for value in row) for row in rows)
    times = Counter(seen.values())
    estimate = len(seen) + times[1] * (times[1] - 1) / (2 * (times[2] + 1))
    most = found.combinations * found.valid / found.draws
    return len(seen) if found.draws == found.combinations else max(len(seen), min(estimate, most))


def check_laws(bank: Bank, path: Path) -> Report:
    """Every law of a library file, in its own names, whether or not a problem uses it."""
    report = Report(f"laws/{path.name}")
    try:
        library: Library = bank.library(path)
        file = LawFile(path)
        for name, entry in file.fields.named("laws").items():
            use = laws.use_of(name, entry, LibraryLaw(entry, file), {}, Fields())
            scope = Scope([use], {}, library.constants, table_with(file.units))
            for own in (*use.names, *file.quantities, *library.constants):
                scope.add(own, entry)
            laws.bind(use, scope.quantities)
    except InputError as error:
        report.faults.append(error)
    return report
