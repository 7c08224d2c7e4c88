"""One group of laws that must be solved together, and its roots."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

import numpy as np

from generator.expr import tree
from generator.expr.formula import Relation
from generator.model.quantities import Quantity
from problemsmith.checking.columns import Columns, Floats, Indices, Mask, row_count
from problemsmith.checking.proof.newton import newton
from problemsmith.checking.proof.periods import in_own_range
from problemsmith.checking.proof.starts import starting_values

_SAME = 1e-7


class Side(Protocol):
    """One side of a law, ready to be worked out for many rows."""

    needs: frozenset[str]

    def __call__(self, columns: Columns) -> Floats: ...


@dataclass(frozen=True)
class Equation:
    written: Relation
    left: Side
    right: Side

    @property
    def needs(self) -> frozenset[str]:
        return self.left.needs | self.right.needs

    @cached_property
    def has_direction(self) -> bool:
        """Whether it calls `atan2`, whose value is the same after any number of whole turns."""
        nodes = (node for side in self.written.trees for node in tree.walk(side))
        return any(map(_is_direction, nodes))

    def residual(self, columns: Columns) -> Floats:
        residual = self.left(columns) - self.right(columns)
        if self.has_direction:
            return 2 * np.sin(residual / 2)  # This is zero at every whole turn.
        return residual


class Group:
    def __init__(
        self,
        unknowns: Sequence[str],
        equations: Sequence[Equation],
        quantities: Mapping[str, Quantity],
    ) -> None:
        self.unknowns = tuple(unknowns)
        self.needs = frozenset().union(*(each.needs for each in equations)) - set(unknowns)
        self._equations = equations
        self._quantities = quantities

    def roots(self, known: Columns, starts: int) -> tuple[Indices, Columns]:
        """Each root found, with its row. A column of `known` for an unknown is only a hint."""
        if side := self._explicit_side():
            values = side(known)
            if self._is_bare_direction() and not self._quantities[self.unknowns[0]].signed:
                values = values % math.tau
            rows = np.flatnonzero(np.isfinite(values))
            return rows, {self.unknowns[0]: values[rows]}
        count, random = starts * min(len(self.unknowns), 3), np.random.default_rng(0)
        first = [
            starting_values(self._quantities[name], self._quantities, known, count, random)
            for name in self.unknowns
        ]
        origins = np.repeat(np.arange(row_count(known)), count)

        def sides(points: Floats, active: Indices) -> tuple[Floats, Floats]:
            rows = origins[active]
            columns = {name: known[name][rows] for name in self.needs}
            columns.update(zip(self.unknowns, points.T, strict=True))
            left = np.stack([each.left(columns) for each in self._equations], axis=1)
            return left, np.stack([each.right(columns) for each in self._equations], axis=1)

        points = newton(sides, np.stack(first, axis=1))
        found = np.isfinite(points).all(axis=1)
        rows, points = _distinct(origins[found], points[found])
        return rows, dict(zip(self.unknowns, points.T, strict=True))

    def counted(self, roots: Columns) -> Mask:
        """Leaves out the repeats of a periodic law, and a zero, which often solves a law idly."""
        kept = np.ones(row_count(roots), dtype=bool)
        laws = [each.written for each in self._equations]
        has_direction = any(each.has_direction for each in self._equations)
        if self._explicit_side() and not has_direction:
            return kept
        for name in self.unknowns:
            quantity, values = self._quantities[name], roots[name]
            kept &= (values != 0) & in_own_range(quantity, laws, roots)
            if has_direction and quantity.unit.is_angle and not self._is_bare_direction():
                kept &= (values > 0) & (values < math.pi)  # Here all ways of counting turns agree.
        return kept

    def _is_bare_direction(self) -> bool:
        """Whether the law is just `angle = atan2(y, x)`."""
        sides = self._equations[0].written.trees
        return self._explicit_side() is not None and any(map(_is_direction, sides))

    def _explicit_side(self) -> Side | None:
        """The side that gives the unknown, where the author wrote `x = ...`."""
        if len(self._equations) > 1:
            return None
        [equation], [name] = self._equations, self.unknowns
        for alone, side in zip(
            equation.written.trees, (equation.right, equation.left), strict=True
        ):
            if alone == tree.Sym(name) and name not in side.needs:
                return side
        return None


def _is_direction(node: tree.Node) -> bool:
    return isinstance(node, tree.Call) and node.name == "atan2"


def _distinct(rows: Indices, points: Floats) -> tuple[Indices, Floats]:
    """Without the repeats that come of several starts leading to one root."""
    order = np.lexsort((points[:, 0], rows))
    rows, points = rows[order], points[order]
    is_new = np.ones(len(rows), dtype=bool)
    is_close = np.isclose(points[1:], points[:-1], rtol=_SAME, atol=0).all(axis=1)
    is_new[1:] = (rows[1:] != rows[:-1]) | ~is_close
    return rows[is_new], points[is_new]
