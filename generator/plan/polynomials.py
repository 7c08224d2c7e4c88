"""The real roots of a polynomial."""

import math
from collections.abc import Sequence

from generator.plan.dust import total
from generator.plan.scanning import Scan


def polynomial_roots(coefficients: Sequence[float]) -> list[float]:
    """The real roots, largest first, and a repeated one once. The derivative's bracket them."""
    while coefficients and coefficients[0] == 0:
        coefficients = coefficients[1:]
    degree = len(coefficients) - 1
    if degree < 1 or not all(map(math.isfinite, coefficients)):
        return []
    if degree == 1:
        return [-coefficients[1] / coefficients[0] + 0.0]
    if degree == 2:
        return _quadratic_roots(*coefficients)

    def value(x: float) -> float:
        result = 0.0
        for coefficient in coefficients:
            result = result * x + coefficient
        return result

    def touches(x: float) -> bool:
        powers = range(degree, -1, -1)
        terms = (c * math.prod([x] * k) for c, k in zip(coefficients, powers, strict=True))
        return total(*terms) == 0

    turns = polynomial_roots([c * (degree - i) for i, c in enumerate(coefficients[:-1])])
    touching = set(filter(touches, turns))
    lead = coefficients[0]
    reach = 2.5 * max(abs(c / lead) ** (1 / i) for i, c in enumerate(coefficients) if i)
    scan = Scan(lambda x: 0.0 if x in touching else value(x), [-reach, 0.0, *turns, reach])
    return sorted(scan.crossings(), reverse=True)


def _quadratic_roots(a: float, b: float, c: float) -> list[float]:
    discriminant = total(b * b, -4 * a * c)
    if not 0 <= discriminant < math.inf:
        return []
    if discriminant == 0:
        return [-b / (2 * a) + 0.0]
    # In this form, neither root comes of subtracting two numbers that are nearly equal.
    q = -(b + math.copysign(math.sqrt(discriminant), b)) / 2
    return sorted({q / a, c / q + 0.0}, reverse=True)
