"""Runs a plan over thousands of draws at once, with NumPy."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from generator import seeded
from generator.decimals import rounded
from generator.expr.arithmetic import arrays
from generator.expr.evaluate import compile_tree
from generator.expr.formula import Formula
from generator.model.plan import Plan, Step
from generator.model.template import Quantity, Template
from generator.plan import roots, solve
from generator.plan.solve import Values
from generator.units.unit import Unit

Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]
Columns = dict[str, Floats]


@dataclass(frozen=True)
class Survey:
    draws: int
    combinations: int
    """How many different draws there are."""
    columns: Columns
    """The draws that have exactly one admissible solution."""

    @property
    def valid(self) -> int:
        return len(self.columns["pi"])

    def row(self, index: int) -> Values:
        return {name: float(column[index]) for name, column in self.columns.items()}


def survey(template: Template, plan: Plan, draws: int) -> Survey:
    """With no more combinations than `draws`, each is tried once."""
    sizes = {draw.group or draw.name: len(draw.values) for draw in template.draws}
    combinations = math.prod(sizes.values())
    if combinations <= draws:
        draws = combinations
        picks = dict(
            zip(sizes, np.indices([*sizes.values()]).reshape(len(sizes), draws), strict=True)
        )
    else:
        random = np.random.default_rng(seeded.integer(template.id))
        picks = {name: random.integers(size, size=draws) for name, size in sizes.items()}
    columns = {name: np.full(draws, value) for name, value in solve.constants(template).items()}
    constants = list(columns)
    for draw in template.draws:
        values = [template.quantities[draw.name].to_si(value, draw.unit) for value in draw.values]
        columns[draw.name] = np.array(values)[picks[draw.group or draw.name]]
    with np.errstate(all="ignore"):
        for stage in plan.stages:
            columns = _solved(template, stage.steps, columns)
            for given in stage.yields:
                quantity, exact = template.quantities[given.name], columns[given.name]
                columns[given.name] = _printed(exact, quantity, given.unit, given.figures or 3)
        known = [*constants, *(given.name for given in template.given)]
        return Survey(
            draws, combinations, _solved(template, plan.steps, {n: columns[n] for n in known})
        )


def _printed(column: Floats, quantity: Quantity, unit: Unit, figures: int) -> Floats:
    stated = (rounded(quantity.from_si(value, unit), figures) for value in column.tolist())
    return np.array([quantity.to_si(value, unit) for value in stated])


def _evaluate(formula: Formula, columns: Columns) -> Floats:
    result: Floats = compile_tree(formula.tree, arrays())(columns) + np.zeros_like(columns["pi"])
    return result


def _solved(template: Template, steps: Sequence[Step], known: Columns) -> Columns:
    """Every root of every row gets a row of its own; draws that end with exactly one are kept."""
    columns = known | {"#": np.arange(len(known["pi"]), dtype=np.float64)}
    for step in steps:
        quantity = template.quantities[step.unknown]
        rows, found = _roots(step, quantity, columns)
        columns = _where(columns, rows) | {step.unknown: found}
        most = math.inf if quantity.most is None else quantity.most + 1e-12
        columns = _where(
            columns, np.isfinite(found) & ((found >= 0) | quantity.signed) & (found <= most)
        )
    for condition in template.conditions:
        if all(name in columns for name in condition.relation.names):
            sides = [_evaluate(side, columns) for side in condition.relation.sides]
            columns = _where(columns, condition.relation.compare(sides))
    origins = columns.pop("#").astype(np.intp)
    return _where(columns, np.bincount(origins)[origins] == 1)


def _where(columns: Columns, rows: Mask | NDArray[np.intp]) -> Columns:
    return {name: column[rows] for name, column in columns.items()}


def _roots(step: Step, quantity: Quantity, columns: Columns) -> tuple[NDArray[np.intp], Floats]:
    """Each root, with the row that it belongs to."""
    size = len(columns["pi"])
    if step.method == "closed" and not step.verify:
        found = [_evaluate(form, columns) for form in step.forms]
        return np.tile(np.arange(size), len(found)), np.concatenate(found)
    names = ["pi", *step.inputs]
    pairs = [
        (index, root)
        for index, row in enumerate(zip(*(columns[name].tolist() for name in names), strict=True))
        for root in roots.roots(step, dict(zip(names, row, strict=True)), quantity)
    ]
    return np.array([i for i, _ in pairs], dtype=np.intp), np.array([root for _, root in pairs])
