"""Proves the keys that are not among a draw's own values: formulas, and the cells of tables."""

import math
from collections.abc import Iterator

import numpy as np

from generator.errors import TemplateError
from generator.model.conventions import is_direction
from generator.model.fields import FormulaBox, Grid
from generator.model.quantities import Values
from generator.model.variant import Variant
from problemsmith.checking.columns import columns_of
from problemsmith.checking.proof.draws import AGREEMENT, data_columns, second_solution
from problemsmith.checking.proof.system import LawSystem
from problemsmith.checking.proof.wording import RESTATE, amounts, with_data

_POINTS = 32
_CELL_NOISE = 1e-6
"""A cell may be zero, so it is judged beside this share of the table's largest."""


def formula_faults(
    system: LawSystem, variant: Variant, part: str, box: FormulaBox
) -> Iterator[TemplateError]:
    """Gives the letters values, solves the laws in numbers, and compares the key with that."""
    template, random = system.template, np.random.default_rng(0)
    known = data_columns([variant.drawn.values] * _POINTS, template)
    for name in template.symbols:
        quantity = template.quantities[name]
        values = random.uniform(0.1, 0.95, _POINTS) * (quantity.most or 3)
        if quantity.signed:
            values *= random.choice([-1, 1], _POINTS)
        known[name] = np.ceil(values) if quantity.whole else values
    name, hints = box.quantity, columns_of([variant.drawn.values] * _POINTS)
    found = system.solutions(known, hints)
    points = [row[0] for row in found if row and row[0].keys() >= {name, *box.value.names}]
    if not points:
        return
    # Starting from the key too makes sure that its root, if it is one, is among those found.
    keys = np.array([box.value(point) for point in points])
    again = {each: column for each, column in columns_of(points).items() if each in known}
    found = system.solutions(again, columns_of(points) | {name: keys})
    noise = _CELL_NOISE * float(np.median([abs(point[name]) for point in points])) + 1e-12

    def fits(solution: Values) -> bool:
        key = box.value(solution)
        if is_direction(box.value.tree):  # Whole turns make no difference to it.
            key = solution[name] + math.remainder(key - solution[name], math.tau)
        return _agree(key, solution[name], noise)

    for row in found:
        if row and not any(map(fits, row)):
            by_key = amounts([name], {name: box.value(row[0])}, template)
            cause = (
                f"the key {box.value} is wrong: {with_data(row[0], template)}it gives {by_key}, "
                f"but the laws give {amounts([name], row[0], template)}"
            )
            mend = f"If a letter may be negative, describe it as 'signed: yes'. {RESTATE}"
            yield TemplateError(f"ask:{part}", cause, mend)
            return


def table_faults(
    system: LawSystem, variant: Variant, part: str, grid: Grid
) -> Iterator[TemplateError]:
    template, name, over = system.template, grid.quantity, grid.over
    quantity, varied = template.quantities[name], template.quantities[over.name]
    cells = [
        variant.drawn.values
        | {over.name: varied.to_si(at, over.unit), name: quantity.to_si(box.value, box.unit)}
        for at, box in zip(over.values, grid.numbers, strict=True)
    ]
    noise = _CELL_NOISE * max(abs(cell[name]) for cell in cells) + 1e-12
    known, hints = data_columns(cells, template), columns_of(cells)
    # A table may run past the problem's conditions, so a cell need not be admissible.
    roots, admissible = system.values_of(name, known, hints), system.solutions(known, hints)
    for cell, values, solutions in zip(cells, roots, admissible, strict=True):
        if values and not any(_agree(cell[name], value, noise) for value in values):
            cause = (
                f"a cell's key is wrong: {with_data(cell, template)}it is "
                f"{amounts([name], cell, template)}, but the laws give "
                f"{amounts([name], {name: values[0]}, template)}"
            )
            yield TemplateError(f"ask:{part}", cause, RESTATE)
            return
        for other in solutions:
            if name in other and not _agree(cell[name], other[name], noise):
                yield second_solution(system, [name], cell, other)
                return


def _agree(first: float, second: float, noise: float) -> bool:
    return math.isclose(first, second, rel_tol=AGREEMENT, abs_tol=noise)
