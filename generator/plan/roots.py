"""The real roots of one step."""

import math
from collections.abc import Mapping, Sequence

from generator.model.plan import Step
from generator.model.quantities import Quantity
from generator.plan import periodic, systems, tangents
from generator.plan.bounds import UNBOUNDED, Bounds
from generator.plan.dust import without_dust
from generator.plan.polynomials import polynomial_roots
from generator.plan.residuals import along, is_root, residual_of
from generator.plan.search import search, search_near

_POSITIVE = [0.0, *(10 ** (k / 24) for k in range(-12 * 24, 12 * 24 + 1))]
_SIGNED = [*(-x for x in reversed(_POSITIVE[1:])), *_POSITIVE]
_SMALL_ANGLES = [10 ** (k / 4) for k in range(-12 * 4, -2 * 4)]
_EVEN_STEPS = 360


def roots(
    step: Step, values: Mapping[str, float], quantity: Quantity, bounds: Bounds = UNBOUNDED
) -> list[float]:
    """Every root, admissible or not. A closed form's come in the order of its forms."""
    if step.method == "numeric":
        return _searched(step, values, quantity, bounds)
    found = [without_dust(form)(values) for form in step.forms]
    if step.method == "polynomial":
        found = polynomial_roots(found)
    found = [root for root in found if not math.isnan(root)]
    if step.verify:
        residual = residual_of(step.equation)
        curve = along(residual.clean, step.unknown, values)
        found = [
            root
            for root in found
            if is_root(curve, root) or residual.has_root_beside_pole(step.unknown, root, values)
        ]
    period = periodic.period_of(step, quantity)
    if period and (length := abs(period(values))) > 0:
        if step.method == "first":
            found = tangents.in_range(found, length, quantity, bounds)
            pointing = tangents.direction(step, values, quantity)
            found = tangents.tangent_roots(found, pointing, quantity, bounds)
        else:
            found = periodic.in_range(found, length, quantity, bounds)
    elif step.method == "first":
        found = [root for root in found if quantity.admits(root)][:1] or found[:1]
    return list(dict.fromkeys(found)) if len(found) > 1 else found


def nearest(step: Step, values: Mapping[str, float], quantity: Quantity, near: float) -> float:
    """The root that a student on the right branch would take, or NaN."""
    found: list[float] = []
    if step.system:
        found = systems.system_root_near(step, values, near)
    elif step.method == "numeric":
        found = search_near(step.equation, step.unknown, values, near)
    found = found or roots(step, values, quantity, _bounds_about(near, step, values, quantity))
    found = [root for root in found if quantity.admits(root)] or found
    return min(found, key=lambda root: _distance(root, near), default=math.nan)


def _bounds_about(
    near: float, step: Step, values: Mapping[str, float], quantity: Quantity
) -> Bounds:
    """If the true root is outside the usual period, a condition chose another. This stays in it."""
    period = periodic.period_of(step, quantity)
    if period and (length := abs(period(values))) > 0:
        low, high = periodic.window(quantity, length, UNBOUNDED)
        if not low <= near <= high:
            return Bounds(near - length / 2, near + length / 2, has_other_conditions=True)
    return Bounds(has_other_conditions=True)


def _distance(root: float, near: float) -> tuple[bool, float]:
    alike = root * near > 0
    return not alike, abs(math.log(root / near)) if alike else abs(root - near)


def _searched(
    step: Step, values: Mapping[str, float], quantity: Quantity, bounds: Bounds
) -> list[float]:
    is_angle = periodic.is_in_radians(quantity)
    repeats = (is_angle or bool(step.system)) and _repeats_each_turn(step)
    if step.system:
        found = _distinct(systems.system_roots(step, values))
    else:
        found = search(step.equation, step.unknown, values, _grid(quantity, bounds, is_angle))
        if is_angle and not (repeats or any(found)):  # An angle of twist may be many turns.
            found = search(step.equation, step.unknown, values, _grid(quantity, bounds, False))
    if repeats:
        found = periodic.in_range(found, math.tau, quantity, bounds)
    if 0 in found and not quantity.signed and _is_zero_always_a_root(step, values):
        found.remove(0)
    return found


def _distinct(ordered: Sequence[float]) -> list[float]:
    before = [math.nan, *ordered]
    pairs = zip(before, ordered, strict=False)
    return [root for other, root in pairs if not math.isclose(root, other, rel_tol=1e-7)]


def _repeats_each_turn(step: Step) -> bool:
    equations = (*step.system, step.equation)
    return all(periodic.repeats_each_turn(equation, step.unknown) for equation in equations)


def _is_zero_always_a_root(step: Step, values: Mapping[str, float]) -> bool:
    """As in `x = a*tanh(x)`. Such a root says nothing about the data, and is never the answer."""
    names = sorted(step.inputs)
    other = {name: values[name] * (1 + (i + 1) / 997) + 1e-9 for i, name in enumerate(names)}
    other |= dict.fromkeys((step.unknown, *step.partners), 0.0)
    equations = (*step.system, step.equation)
    return all(residual_of(each).clean({**values, **other}) == 0 for each in equations)


def _grid(quantity: Quantity, bounds: Bounds, is_angle: bool) -> Sequence[float]:
    """Even steps over any range that is stated, and over every magnitude or a whole turn."""
    if is_angle:
        start = -math.pi if quantity.signed else 0.0
        small = [*_SMALL_ANGLES, *(-x for x in _SMALL_ANGLES)]
        grid = [*_even(start, start + math.tau), 0.0, *(x for x in small if x > start)]
    else:
        grid = _SIGNED if quantity.signed else _POSITIVE
    high = min(bounds.high, math.inf if quantity.most is None else quantity.most)
    low = max(bounds.low, -abs(high) if quantity.signed else 0.0)
    return sorted({*grid, *_even(low, high)} if low < high < math.inf else grid)


def _even(low: float, high: float) -> list[float]:
    """They reach just past the high end, so that a root right on it is bracketed."""
    points = [low + (high - low) * k / _EVEN_STEPS for k in range(_EVEN_STEPS + 1)]
    return [*points, high + (high - low) * 1e-9]
