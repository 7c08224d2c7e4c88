"""Runs a plan over thousands of draws at once, with NumPy.

`generator.draw.candidates` and `generator.plan.solve` do the same for one draw. What they admit
must be admitted here too, so the tests of a value and of a condition are theirs.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from generator import seeded
from generator.expr.arithmetic import arrays
from generator.expr.evaluate import compile_tree
from generator.expr.formula import Formula
from generator.model.plan import Plan, Step
from generator.model.quantities import Given, Quantity, Values
from generator.model.template import Template
from generator.plan import solve
from generator.plan.periodic import period_of
from problemsmith.checking.columns import Columns, Floats, row_count, row_of, taken

_DRAW_INDEX = "#"
"""The column that says which draw a row came from. No quantity can have this name."""


@dataclass(frozen=True)
class Survey:
    draws: int
    combinations: int
    """How many different draws there are."""
    columns: Columns
    """The draws that have exactly one admissible solution."""

    @property
    def valid(self) -> int:
        return row_count(self.columns)

    def row(self, index: int) -> Values:
        return row_of(self.columns, index)


def survey(template: Template, plan: Plan, draws: int) -> Survey:
    """With no more combinations than `draws`, each is tried once."""
    sizes = {draw.chosen_with: len(draw.values) for draw in template.draws}
    combinations = math.prod(sizes.values())
    if combinations <= draws:
        draws = combinations
        every_pick = np.indices([*sizes.values()]).reshape(len(sizes), draws)
        picks = dict(zip(sizes, every_pick, strict=True))
    else:
        random = np.random.default_rng(seeded.integer(template.id))
        picks = {name: random.integers(size, size=draws) for name, size in sizes.items()}
    constants = template.constant_values
    columns = {name: np.full(draws, value) for name, value in constants.items()}
    for draw in template.draws:
        values = [template.quantities[draw.name].to_si(value, draw.unit) for value in draw.values]
        columns[draw.name] = np.array(values)[picks[draw.chosen_with]]
    with np.errstate(all="ignore"):
        for stage in plan.stages:
            columns = _solved(template, stage.steps, columns)
            for given in stage.yields:
                quantity = template.quantities[given.name]
                columns[given.name] = _as_printed(columns[given.name], quantity, given)
        known = [*constants, *(given.name for given in template.given)]
        solved = _solved(template, plan.steps, {name: columns[name] for name in known})
    return Survey(draws, combinations, solved)


def _as_printed(column: Floats, quantity: Quantity, given: Given) -> Floats:
    """A measured given, in SI, after it has been rounded for the paper."""
    printed = (given.measured(quantity, value) for value in column.tolist())
    return np.array([quantity.to_si(datum.value, datum.unit) for datum in printed])


def _evaluate(formula: Formula, columns: Columns) -> Floats:
    """Adding the zeros makes a whole column even of a formula that is a constant."""
    result: Floats = compile_tree(formula.tree, arrays())(columns) + np.zeros_like(columns["pi"])
    return result


def _solved(template: Template, steps: Sequence[Step], known: Columns) -> Columns:
    """The draws that have exactly one admissible solution, with that solution.

    On the way, each root has a row of its own, as it has a `Branch` in `solve`.
    """
    columns = known | {_DRAW_INDEX: np.arange(len(known["pi"]), dtype=np.float64)}
    for step in steps:
        quantity = template.quantities[step.unknown]
        rows, found = _roots(template, step, columns)
        kept = np.isfinite(found) & quantity.admits(found)
        columns = taken(columns, rows[kept]) | {step.unknown: found[kept]}
    for _, condition in template.conditions_on(columns.keys()):
        sides = [_evaluate(side, columns) for side in condition.sides]
        columns = taken(columns, condition.compare(sides))
    if any(step.system for step in steps):
        fitting = np.flatnonzero([solve.fits_searched_laws(steps, row) for row in _rows(columns)])
        columns = taken(columns, fitting)
    draw_indices = columns.pop(_DRAW_INDEX).astype(np.intp)
    solution_counts = np.bincount(draw_indices)
    return taken(columns, solution_counts[draw_indices] == 1)


def _roots(template: Template, step: Step, columns: Columns) -> tuple[NDArray[np.intp], Floats]:
    """Each root, with the row that it belongs to."""
    size = len(columns["pi"])
    repeats = period_of(step, template.quantities[step.unknown]) is not None
    if step.method == "closed" and not (step.verify or repeats):
        found = [_evaluate(form, columns) for form in step.forms]
        return np.tile(np.arange(size), len(found)), np.concatenate(found)
    pairs = [
        (index, root)
        for index, row in enumerate(_rows(columns))
        for root in solve.roots_of(template, step, row)
    ]
    return np.array([i for i, _ in pairs], dtype=np.intp), np.array([root for _, root in pairs])


def _rows(columns: Columns) -> Iterator[Values]:
    for row in zip(*(column.tolist() for column in columns.values()), strict=True):
        yield dict(zip(columns, row, strict=True))
