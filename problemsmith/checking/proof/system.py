"""A template's laws as one system: whether values satisfy it, and which values do."""

from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from generator.expr import tree
from generator.expr.formula import Relation
from generator.expr.functions import CALCULUS
from generator.model.quantities import Values
from generator.model.template import Template
from problemsmith.checking.columns import Columns, Floats, Mask, row_count, row_of, taken
from problemsmith.checking.proof.expressions import Expression, Setting, leading_groups
from problemsmith.checking.proof.groups import Equation, Group
from problemsmith.checking.proof.order import solving_order

_STARTS = 24
_SLACK = 1e-7
"""A law holds if a change of this share in its values could account for its misfit."""
_CALCULUS_SLACK = 1e-5


class LawSystem:
    def __init__(self, template: Template) -> None:
        self.template = template
        self.equations: dict[int, Equation] = {}
        self.law_for: dict[str, int] = {}
        """The index of a law that finds each unknown."""
        self._groups: list[Group] = []
        known = _known_names(template)
        unknowns = {
            index: [name for name in law.equation.names if name not in known]
            for index, law in enumerate(template.laws)
        }
        for laws in solving_order(unknowns):
            equations = [self._add(index) for index in laws.values()]
            self._groups.append(Group(list(laws), equations, template.quantities))
            self.law_for |= laws
        for index in unknowns.keys() - self.equations.keys():
            self._add(index)

    def _add(self, index: int) -> Equation:
        written = self.template.laws[index].equation
        setting = Setting(self.template.quantities, tuple(self._groups))
        left, right = (Expression(side, setting) for side in written.trees)
        self.equations[index] = Equation(written, left, right)
        return self.equations[index]

    def broken_laws(self, columns: Columns) -> Iterator[tuple[int, Mask]]:
        """Each law that these values can be put into, with the rows that do not satisfy it."""
        for index, equation in self.equations.items():
            if not columns.keys() >= equation.needs:
                continue
            misfit = np.abs(equation.residual(columns))
            if _calculus_in(equation.written):
                # Calculus that cannot be done numerically gives NaN, which proves nothing.
                yield index, misfit > _allowance(equation, columns, _CALCULUS_SLACK)
            else:
                allowed = _allowance(equation, columns, _SLACK)
                # At the very edge of its domain, rounding alone can leave a law with no value.
                broken = (misfit > allowed) | np.isnan(allowed) | np.isinf(misfit)
                if broken.any():
                    broken &= ~_is_beside_pole(equation, columns, self.law_for)
                yield index, broken

    def solutions(self, known: Columns, hints: Columns) -> list[list[Values]]:
        """For each row, every solution found that the ranges and the conditions admit."""
        return self._search(known, hints, self._groups, admissible=True)

    def values_of(self, name: str, known: Columns, hints: Columns) -> list[list[float]]:
        """For each row, every value found for one quantity, whether or not it is admissible."""
        groups = leading_groups(frozenset({name}), self._groups)
        found = self._search(known, hints, groups, admissible=False)
        return [[each[name] for each in row if name in each] for row in found]

    def _search(
        self, known: Columns, hints: Columns, groups: Sequence[Group], admissible: bool
    ) -> list[list[Values]]:
        """`hints` are values to start from, among others. Each root has a row of its own."""
        columns, origins = known, np.arange(row_count(known))
        for group in groups:
            if not columns.keys() >= group.needs:
                continue  # It rests on a letter, which has no value here.
            near = {name: hints[name][origins] for name in group.unknowns if name in hints}
            rows, found = group.roots(columns | near, _STARTS)
            columns, origins = taken(columns, rows) | found, origins[rows]
            if admissible:
                kept = group.counted(columns) & self._admitted(columns, group.unknowns)
                columns, origins = taken(columns, kept), origins[kept]
        by_row: list[list[Values]] = [[] for _ in range(row_count(known))]
        for row in np.flatnonzero(self._trusted(columns)).tolist():
            by_row[origins[row]].append(row_of(columns, row))
        return by_row

    def _admitted(self, columns: Columns, unknowns: Sequence[str]) -> Mask:
        kept = np.ones(row_count(columns), dtype=bool)
        for name in unknowns:
            kept &= self.template.quantities[name].admits(columns[name])
        setting = Setting(self.template.quantities, ())
        for _, condition in self.template.conditions_on(columns.keys()):
            if not set(condition.names).isdisjoint(unknowns):
                sides = [Expression(side, setting)(columns) for side in condition.trees]
                kept &= condition.compare(sides)
        return kept

    def _trusted(self, columns: Columns) -> Mask:
        """The rows that satisfy every law."""
        trusted = np.ones(row_count(columns), dtype=bool)
        for _, broken in self.broken_laws(columns):
            trusted &= ~broken
        return trusted


def _allowance(equation: Equation, columns: Columns, slack: float) -> Floats:
    """How far the sides can part if each value is out by `slack`. NaN if they have no value."""
    left, right = equation.left(columns), equation.right(columns)
    changes = [slack * (np.abs(left) + np.abs(right))]
    for name in equation.needs:
        below, above = (
            equation.residual(columns | {name: columns[name] * (1 + nudge)})
            for nudge in (-slack, slack)
        )
        one_sided = np.fmax(np.abs(below), np.abs(above))
        changes.append(np.where(np.isnan(above - below), one_sided, np.abs(above - below)))
    return np.where(np.isnan(changes).all(axis=0), np.nan, np.nansum(changes, axis=0))


def _is_beside_pole(equation: Equation, columns: Columns, unknowns: Iterable[str]) -> Mask:
    """The rows in which an unknown is right to within `_SLACK`, but is too near a pole to show it.

    A side that passes through a simple pole takes every large value. So if the residual has one
    sign on both sides of the pole, a root lies between them as well.
    """
    found = np.zeros(row_count(columns), dtype=bool)
    for name in equation.needs.intersection(unknowns):
        shares = (-_SLACK, _SLACK, -100 * _SLACK, 100 * _SLACK)
        points = [columns | {name: columns[name] * (1 + share)} for share in shares]
        keeps_sign = equation.residual(points[0]) * equation.residual(points[1]) > 0
        for side in (equation.left, equation.right):
            below, above, far_below, far_above = map(side, points)
            is_pole = np.abs(above - below) > 50 * np.abs(far_above - far_below)
            found |= keeps_sign & is_pole & (below * above < 0)
    return found


def _calculus_in(relation: Relation) -> list[tree.Call]:
    nodes = (node for side in relation.trees for node in tree.walk(side))
    return [node for node in nodes if isinstance(node, tree.Call) and node.name in CALCULUS]


def _known_names(template: Template) -> set[str]:
    """The names that no law finds: the data, the letters, and variables of integration."""
    known = {*template.constant_values, *template.symbols, *(each.name for each in template.given)}
    relations = [law.equation for law in template.laws]
    if len({name for each in relations for name in each.names} - known) > len(relations):
        calls = (call for each in relations for call in _calculus_in(each))
        known.update(name for call in calls for name in tree.names(call.args[1]))
    return known
