"""The dimension check of laws and conditions."""

import math
from collections.abc import Mapping
from typing import assert_never

from generator.errors import InputError
from generator.expr.formula import Formula, Relation
from generator.expr.functions import FUNCTIONS
from generator.expr.tree import PI, Bin, Call, Neg, Node, Num, Sym, UnitRef, source
from generator.units.si import describe
from generator.units.table import standard
from generator.units.unit import NO_DIMENSION, Dimension, Unit, combine

_MEND = "Check the equation and the units of its quantities. A number with a unit is 10 [m]."


def check(relation: Relation, units: Mapping[str, Unit], bare_numbers: bool = False) -> None:
    """With `bare_numbers`, as in conditions, a number alone stands for that many SI units."""
    checker = _Checker(units, bare_numbers)
    checker.common(relation.trees)
    _check_temperatures(relation, units)


def may_have(node: Node, dimension: Dimension, units: Mapping[str, Unit]) -> bool:
    """Whether the expression is consistent in itself, and of this dimension."""
    try:
        return _Checker(units, bare_numbers=False).common((node,)) in (None, dimension)
    except InputError:
        return False


class _Checker:
    def __init__(self, units: Mapping[str, Unit], bare_numbers: bool) -> None:
        self._units = units
        self._bare_numbers = bare_numbers

    def common(self, nodes: tuple[Node, ...]) -> Dimension | None:
        """The dimension that the nodes must share. None means that any will do, as for zero."""
        found = [(node, dim) for node in nodes if (dim := self._of(node)) is not None]
        for node, dimension in found[1:]:
            if dimension != found[0][1]:
                raise InputError(
                    f"the dimensions do not match: {source(found[0][0])} is "
                    f"{describe(found[0][1])}, but {source(node)} is {describe(dimension)}",
                    _MEND,
                )
        return found[0][1] if found else None

    def _of(self, node: Node) -> Dimension | None:
        match node:
            case Num(text):
                return None if self._bare_numbers or float(text) == 0 else NO_DIMENSION
            case Sym(name):
                return NO_DIMENSION if node == PI else self._units[name].dimension
            case UnitRef(text):
                unit = standard().parse(text)
                if unit.offset:
                    raise InputError(f"[{text}] does not start at zero", "Write it in [K].")
                return unit.dimension
            case Neg(arg):
                return self._of(arg)
            case Bin("+" | "-", left, right):
                return self.common((left, right))
            case Bin("^", base, exponent):
                return self._power(base, exponent)
            case Bin(op, left, right):
                return self._product(left, right, 1 if op == "*" else -1)
            case Call(name, args):
                return self._call(name, args)
            case _:
                assert_never(node)

    def _product(self, left: Node, right: Node, power: int) -> Dimension | None:
        first, second = self._of(left), self._of(right)
        if first is None and second is None:
            return None
        return combine(first or NO_DIMENSION, second or NO_DIMENSION, power)

    def _power(self, base: Node, exponent: Node) -> Dimension | None:
        self._require_pure(exponent, "an exponent")
        dimension, power = self._of(base), Formula(exponent)
        value = math.nan if power.names else power({"pi": math.pi})
        if not power.names and not abs(value) <= 100:
            raise InputError(f"the exponent {power} is too large", "Keep exponents within 100.")
        if dimension is None or dimension == NO_DIMENSION:
            return dimension
        if power.names:
            mend = "Raise a ratio to that power instead, as in (V1/V2)^n."
            raise InputError(f"{source(base)} has a unit, so its exponent must be a number", mend)
        return combine(NO_DIMENSION, dimension, value)

    def _call(self, name: str, args: tuple[Node, ...]) -> Dimension | None:
        match rule := FUNCTIONS[name].dimension:
            case "pure":
                for arg in args:
                    self._require_pure(arg, f"the argument of {name}")
                return NO_DIMENSION
            case "same":
                return self.common(args)
            case "ratio":
                self.common(args)
                return NO_DIMENSION
            case "root":
                return self._power(args[0], Num("0.5"))
            case "derivative" | "integral":
                if not isinstance(args[1], Sym):
                    raise InputError(f"the second argument of {name} must be a name", "Name it.")
                self.common(args[1:])
                return self._product(args[0], args[1], -1 if rule == "derivative" else 1)
            case _:
                assert_never(rule)

    def _require_pure(self, node: Node, role: str) -> None:
        dimension = self._of(node)
        if dimension is not None and dimension != NO_DIMENSION:
            raise InputError(
                f"{role} must be a pure number, but {source(node)} is {describe(dimension)}", _MEND
            )


def _check_temperatures(relation: Relation, units: Mapping[str, Unit]) -> None:
    """In `dT = T1 - T2`, dT is a difference: 20 K of it is 20 °C, not −253 °C."""

    def level(node: Node) -> float:
        """1 for a temperature, 0 for a difference, and NaN for anything else."""
        match node:
            case Sym(name) if name in units and units[name].is_temperature:
                return 0 if units[name].difference else 1
            case Bin("+" | "-" as op, left, right):
                return level(left) + (level(right) if op == "+" else -level(right))
        return math.nan

    if abs(level(relation.trees[0]) - level(relation.trees[1])) > 0:
        raise InputError(
            f"{relation} sets a temperature against a difference of temperatures",
            "Give a difference the unit delta_K, delta_degC or delta_degF.",
        )
