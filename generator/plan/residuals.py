"""How far an equation is from holding."""

import math
from collections.abc import Callable, Mapping
from functools import lru_cache

from generator.expr.formula import Formula, Relation
from generator.expr.tree import Bin
from generator.model.conventions import is_direction
from generator.plan.dust import DUST, terms, without_dust

Curve = Callable[[float], float]
"""A function of one unknown, which is NaN where it has no real value."""


class Residual:
    """The left side less the right. Directions are compared round the circle."""

    def __init__(self, equation: Relation) -> None:
        left, right = equation.trees
        self._difference = Formula(Bin("-", left, right))
        self._clean = without_dust(self._difference)
        self._terms = [Formula(term) for term in (*terms(left), *terms(right))]
        self._left_terms = self._terms[: len(terms(left))]
        self._is_circular = is_direction(self._difference.tree)

    def raw(self, values: Mapping[str, float]) -> float:
        difference = self._difference(values)
        return math.remainder(difference, math.tau) if self._is_circular else difference

    def clean(self, values: Mapping[str, float]) -> float:
        """Exactly zero where the sides differ only by floating-point error."""
        if not self._is_circular:
            return self._clean(values)
        difference = math.remainder(self._clean(values), math.tau)
        return 0.0 if abs(difference) <= DUST else difference

    def is_small(self, values: Mapping[str, float]) -> bool:
        """Whether the equation holds to seven figures of its terms."""
        return abs(self.clean(values)) <= 1e-7 * sum(abs(term(values)) for term in self._terms)

    def has_root_beside_pole(self, name: str, x: float, values: Mapping[str, float]) -> bool:
        """Whether a root is too near a pole at x for floats to part them, as in 10¹⁵ = 1/(2 - x).

        One term must grow without limit there, and yet be outweighed by the rest very close by.
        """
        at_x = {**values, name: x}
        undefined = [term for term in self._terms if math.isnan(without_dust(term)(at_x))]
        if len(undefined) != 1:
            return False
        term = along(undefined[0], name, values)
        for side in (-1, 1):
            far, near = x * (1 + side * 1e-8), x * (1 + side * 1e-11)
            is_pole = abs(term(near)) > 100 * abs(term(far))
            if is_pole and self._opposes(undefined[0], {**values, name: near}):
                return True
        return False

    def _opposes(self, term: Formula, values: Mapping[str, float]) -> bool:
        """Whether the term pulls the difference towards zero."""
        sign = 1 if term in self._left_terms else -1
        return sign * term(values) * self.raw(values) < 0


@lru_cache(maxsize=4096)
def residual_of(equation: Relation) -> Residual:
    return Residual(equation)


def along(
    function: Callable[[Mapping[str, float]], float], name: str, values: Mapping[str, float]
) -> Curve:
    """The function as one name varies and the rest keep their values."""
    trial = dict(values)

    def curve(x: float) -> float:
        trial[name] = x
        return function(trial)

    return curve


def change_close_by(curve: Curve, x: float) -> float:
    """The curve's greatest size just beside x. The smaller steps fit inside a narrow domain."""
    steps = [side * share * (abs(x) or 1e-6) for share in (1e-3, 1e-6, 1e-9) for side in (-1, 1)]
    sizes = (abs(curve(x + step)) for step in steps)
    return max((size for size in sizes if not math.isnan(size)), default=0.0)


def is_root(curve: Curve, x: float) -> bool:
    """Whether the curve is small here beside its values close by. At a pole or a jump it is not."""
    size = abs(curve(x))
    return size == 0 or size <= 1e-3 * change_close_by(curve, x)
