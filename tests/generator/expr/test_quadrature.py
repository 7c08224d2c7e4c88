import math

import pytest

from generator.expr.formula import Formula


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("integral(sin(x), x, 0, pi)", 2),
        ("integral(sqrt(1 - x^2), x, -1, 1)", math.pi / 2),
        ("integral(ln(x), x, 0, 1)", -1),
        ("integral(a*x^2, x, 3, 0)", -18),
        ("integral(integral(x*y, y, 0, x), x, 0, a)", 2),
    ],
)
def test_an_integral_is_evaluated_in_floats(text, value):
    assert Formula.parse(text)({"pi": math.pi, "a": 2}) == pytest.approx(value, rel=1e-9)
