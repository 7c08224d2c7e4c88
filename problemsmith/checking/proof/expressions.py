"""Works out a law's side as it was written, with `diff` and `integral` done numerically."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from generator.expr import tree
from generator.expr.arithmetic import arrays
from generator.expr.evaluate import compile_tree
from generator.expr.functions import CALCULUS
from generator.expr.tree import Bin, Call, Node, Num, Sym
from generator.model.conventions import even_power_base, holds_signed
from generator.model.quantities import Quantity
from problemsmith.checking.columns import Columns, Floats, repeated, row_count, taken
from problemsmith.checking.proof.groups import Group

_STENCIL = np.array([-2, -1, 1, 2])
_STENCIL_WEIGHTS = np.array([1, -8, 8, -1]) / 12
_STEPS = (7.07e-4, 1.13e-3)
"""Of a derivative, as a share of the variable, or in radians for an angle."""
_NODES = (48, 35)
_AGREEMENT = 1e-6
"""Calculus is done twice, with each step or count of nodes, and counts only if the two agree."""
_NOISE = 1e-11
_STARTS = 6


@dataclass(frozen=True)
class Setting:
    quantities: Mapping[str, Quantity]
    earlier: Sequence[Group]
    """The groups that come before this law, through which calculus is done."""


class Expression:
    def __init__(self, node: Node, setting: Setting) -> None:
        self._calculus: dict[str, _Calculus] = {}

        def set_aside(part: Node) -> Node | None:
            if not (isinstance(part, Call) and part.name in CALCULUS):
                return None
            name = f"#{len(self._calculus)}"
            self._calculus[name] = _Calculus(part, setting)
            return Sym(name)

        plain = tree.rewrite(tree.rewrite(node, set_aside), _undefined_at_origin)
        plain = _within_domains(plain, setting.quantities)
        self._evaluate = compile_tree(plain, arrays())
        own = frozenset({"pi", *tree.names(plain)} - self._calculus.keys())
        self.needs = own.union(*(each.needs for each in self._calculus.values()))

    def __call__(self, columns: Columns) -> Floats:
        """Adding the zeros makes a whole column even of a constant."""
        worked = {name: each(columns) for name, each in self._calculus.items()}
        result: Floats = self._evaluate(columns | worked) + np.zeros(row_count(columns))
        return result


class _Calculus:
    def __init__(self, call: Call, setting: Setting) -> None:
        body, variable, *limits = call.args
        [self._variable] = tree.names(variable)
        self._setting = setting
        self._body = Expression(body, setting)
        self._limits = [Expression(limit, setting) for limit in limits]
        self._groups = _between(self._variable, self._body.needs, setting.earlier)
        inner = self._body.needs.union(*(group.needs for group in self._groups))
        inner -= {self._variable, *(name for group in self._groups for name in group.unknowns)}
        outer = [limit.needs for limit in self._limits] or [frozenset({self._variable})]
        self.needs: frozenset[str] = inner.union(*outer)

    def __call__(self, columns: Columns) -> Floats:
        """NaN where the body changes too sharply to be followed."""
        if self._limits:
            fine, coarse = (self._integral(columns, count) for count in _NODES)
        else:
            fine, coarse = (self._derivative(columns, step) for step in _STEPS)
        return np.where(np.isclose(fine, coarse, rtol=_AGREEMENT, atol=0), fine, np.nan)

    def _derivative(self, columns: Columns, share: float) -> Floats:
        at, quantity = columns[self._variable], self._setting.quantities[self._variable]
        size = np.ones_like(at) if quantity.unit.is_angle else np.where(at == 0, 1, np.abs(at))
        step = share * size
        heights = self._body_at(at[:, None] + step[:, None] * _STENCIL, columns)
        return _without_noise(heights @ _STENCIL_WEIGHTS / step, heights / size[:, None])

    def _integral(self, columns: Columns, count: int) -> Floats:
        low, high = (limit(columns) for limit in self._limits)
        nodes, weights = _quadrature(count)
        half = (high - low) / 2
        heights = self._body_at(low[:, None] + half[:, None] * (nodes + 1), columns)
        total = _without_noise(heights @ weights * half, heights * half[:, None])
        # A body that is zero at every node may have a narrow peak between two of them.
        return np.where(heights.any(axis=1), total, np.nan)

    def _body_at(self, places: Floats, columns: Columns) -> Floats:
        """The body at each row's values of the variable. NaN where it has no single value."""
        inner = repeated({name: columns[name] for name in self.needs}, places.shape[1])
        inner[self._variable] = places.ravel()
        for group in self._groups:
            rows, found = group.roots(inner, _STARTS)
            admitted = [self._setting.quantities[name].admits(x) for name, x in found.items()]
            admitted.append(group.counted(taken(inner, rows) | found))
            kept = np.all(admitted, axis=0) | (np.bincount(rows)[rows] == 1)
            is_single = np.bincount(rows[kept], minlength=places.size) == 1
            for name, values in found.items():
                column = np.zeros(places.size)
                column[rows[kept]] = values[kept]
                inner[name] = np.where(is_single, column, np.nan)
        return self._body(inner).reshape(places.shape)


def _undefined_at_origin(node: Node) -> Node | None:
    """NumPy makes atan2(0, 0) zero, but such a vector has no direction. Adding 0/0 says so."""
    if not (isinstance(node, Call) and node.name == "atan2"):
        return None
    y, x = (Call("abs", (arg,)) for arg in node.args)
    return Bin("+", node, Bin("/", Num("0"), Bin("+", y, x)))


def _within_domains(node: Node, quantities: Mapping[str, Quantity]) -> Node:
    """Adds a zero that is NaN where `atan(y/x)` divides by 0, or an unsigned base is negative."""
    guarded = node
    for part in tree.walk(node):
        base = even_power_base(part)
        if base and not holds_signed(base, quantities):
            guarded = Bin("+", guarded, Bin("*", Num("0"), Call("sqrt", (base,))))
        match part:
            case Call("atan", (Bin("/", _, below),)):
                guarded = Bin("+", guarded, Bin("/", Num("0"), below))
    return guarded


def _between(variable: str, names: frozenset[str], groups: Sequence[Group]) -> list[Group]:
    """The groups through which these names depend on the variable."""
    changed, following = {variable}, []
    for group in groups:
        if not changed.isdisjoint(group.needs):
            changed.update(group.unknowns)
            following.append(group)
    return leading_groups(names, following)


def leading_groups(names: frozenset[str], groups: Sequence[Group]) -> list[Group]:
    """The groups that these names rest on, in order."""
    needed, kept = set(names), []
    for group in reversed(groups):
        if not needed.isdisjoint(group.unknowns):
            needed |= group.needs
            kept.append(group)
    return kept[::-1]


def _without_noise(totals: Floats, terms: Floats) -> Floats:
    """Zero where a row's terms cancel, so that rounding does not pass for a result."""
    return np.where(np.abs(totals) < _NOISE * np.abs(terms).max(axis=1), 0, totals)


@cache
def _quadrature(count: int) -> tuple[Floats, Floats]:
    """Gauss-Legendre nodes and weights, crowded toward the ends to cope with a root there."""
    nodes, weights = np.polynomial.legendre.leggauss(count)
    angles = nodes * np.pi / 2
    return np.sin(angles), weights * np.cos(angles) * np.pi / 2
