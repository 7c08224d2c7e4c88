"""The real roots of one step."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import pairwise

from generator.model.plan import Step
from generator.model.quantities import Quantity

_MAGNITUDES = [10 ** (k / 24) for k in range(-12 * 24, 12 * 24 + 1)]
_ANGLES = [math.radians(k / 2 + 0.01) for k in range(721)]


def roots(step: Step, values: Mapping[str, float], quantity: Quantity) -> list[float]:
    """Every root, admissible or not. A closed form's come in the order of its forms."""
    if step.formula:
        return [] if math.isnan(root := step.formula(values)) else [root]
    if step.method == "numeric":
        return _search(_residual(step, values), _grid(quantity))
    found = [form(values) for form in step.forms]
    if step.method == "polynomial":
        found = polynomial_roots(found)
    found = [root for root in found if not math.isnan(root)]
    if step.method == "first":
        found = [root for root in found if quantity.admits(root)][:1] or found[:1]
    if step.verify:
        found = [root for root in found if _is_root(_residual(step, values), root)]
    return list(dict.fromkeys(found)) if len(found) > 1 else found


def nearest(step: Step, values: Mapping[str, float], quantity: Quantity, near: float) -> float:
    """The root that a student on the right branch would take, or NaN."""
    found: list[float] = []
    if step.method == "numeric":
        found = _search(_residual(step, values), sorted([near * 0.95, near * 1.05]))
    found = found or roots(step, values, quantity)
    found = [root for root in found if quantity.admits(root)] or found
    return min(found, key=lambda root: _distance(root, near), default=math.nan)


def _distance(root: float, near: float) -> tuple[bool, float]:
    alike = root * near > 0
    return not alike, abs(math.log(root / near)) if alike else abs(root - near)


def _residual(step: Step, values: Mapping[str, float]) -> Callable[[float], float]:
    trial = dict(values)

    def residual(x: float) -> float:
        trial[step.unknown] = x
        return step.equation.residual(trial)

    return residual


def _is_root(residual: Callable[[float], float], x: float) -> bool:
    """Whether the residual is small here beside its values close by. At a pole it is not."""
    close = (abs(residual(x + side * (1e-3 * abs(x) or 1e-9))) for side in (-1, 1))
    return abs(residual(x)) <= 1e-3 * max((r for r in close if not math.isnan(r)), default=0)


def _grid(quantity: Quantity) -> Sequence[float]:
    if quantity.unit.is_angle and not quantity.unit.turns:
        return [x - math.pi for x in _ANGLES] if quantity.signed else _ANGLES
    return [-x for x in reversed(_MAGNITUDES)] + _MAGNITUDES if quantity.signed else _MAGNITUDES


def _search(function: Callable[[float], float], grid: Iterable[float]) -> list[float]:
    return [x for x in _crossings(function, grid) if _is_root(function, x)]


def _crossings(function: Callable[[float], float], grid: Iterable[float]) -> list[float]:
    found = []
    for (a, fa), (b, fb) in pairwise((x, function(x)) for x in grid):
        if fb == 0:
            found.append(b)
        elif fa < 0 < fb or fb < 0 < fa:
            found.append(_bisect(function, a, b, fa < 0))
    return found


def _bisect(function: Callable[[float], float], low: float, high: float, rising: bool) -> float:
    for _ in range(200):
        middle = (low + high) / 2
        if high - low <= 1e-15 * abs(middle):
            break
        low, high = (middle, high) if (function(middle) < 0) == rising else (low, middle)
    return middle


def polynomial_roots(coefficients: Sequence[float]) -> list[float]:
    """The real roots, largest first. Those of the derivative bracket them."""
    while coefficients and coefficients[0] == 0:
        coefficients = coefficients[1:]
    degree = len(coefficients) - 1
    if degree < 1 or not all(map(math.isfinite, coefficients)):
        return []
    if degree == 1:
        return [-coefficients[1] / coefficients[0]]
    if degree == 2:
        a, b, c = coefficients
        discriminant = b * b - 4 * a * c
        if not 0 <= discriminant < math.inf:
            return []
        # In this form, neither root comes of subtracting two numbers that are nearly equal.
        q = -(b + math.copysign(math.sqrt(discriminant), b)) / 2
        return sorted({q / a, c / q}, reverse=True) if q else [0.0]

    def value(x: float) -> float:
        total = 0.0
        for coefficient in coefficients:
            total = total * x + coefficient
        return total

    slope = [c * (degree - i) for i, c in enumerate(coefficients[:-1])]
    lead = coefficients[0]
    reach = 2.5 * max(abs(c / lead) ** (1 / i) for i, c in enumerate(coefficients) if i)
    return _crossings(value, [-reach, *reversed(polynomial_roots(slope)), reach])[::-1]
