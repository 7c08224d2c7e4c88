import math

import pytest
import sympy

from generator.expr.derivative import differentiated
from generator.expr.formula import Formula
from generator.expr.functions import TRIGONOMETRIC

FUNCTIONS = [*TRIGONOMETRIC, "asin", "acos", "atan", "sinh", "cosh", "tanh", "sqrt", "exp", "ln"]


@pytest.mark.parametrize(
    "text", [*(f"{name}(x/2)" for name in FUNCTIONS), "-a*x**3/(1 + x)", "x**x - a**x", "a"]
)
def test_a_derivative_agrees_with_sympys(text):
    ours = Formula(differentiated(Formula.parse(f"diff({text}, x)").tree))
    theirs = sympy.diff(text, "x").subs({"x": 0.7, "a": 1.3})
    assert ours({"x": 0.7, "a": 1.3, "pi": math.pi}) == pytest.approx(float(theirs))
