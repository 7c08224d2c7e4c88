"""Plants a root in a generated law, and expects it back, or a refusal that names two roots.

The data are worked forwards from the root by SymPy's parser and Python's arithmetic, so the solver
has no say in what is expected. PLANTED_ROOTS sets how many roots are planted in each shape of law,
and a third as many where several unknowns are searched for, which is slow.
"""

import math
import os
import random
import re

import pytest
import sympy

from generator.algebra.steps import Stepper
from generator.draw.candidates import Candidate
from generator.draw.refusals import of_two_roots
from generator.expr.formula import Relation
from generator.model.plan import Plan
from generator.model.quantities import Quantity
from generator.model.template import Law, Template
from generator.plan.solve import branches
from generator.units.table import standard

COUNT = int(os.environ.get("PLANTED_ROOTS", "30"))
UNKNOWNS, DATA = "xyz", "abcd"


class Shape:
    """Laws between semicolons. A datum that is not drawn is the right side of a law."""

    def __init__(self, laws, signed="", angles="", within=1e-7, **draws):
        self.laws = laws
        self.signed = signed
        self.angles = angles
        self.within = within
        self.draws = draws

    def planted(self, chance):
        """The unknowns and data of one solution."""
        values = {}
        for name, draw in self.draws.items():
            values[name] = draw(chance, values.get("x"))
        for law in self.laws.split(";"):
            left, right = map(str.strip, law.split("="))
            if right in DATA and right not in values:
                values[right] = float(sympy.sympify(left).evalf(30, subs=values))
        return values

    def planned(self):
        laws = [Relation.parse(text) for text in self.laws.split(";")]
        quantities = {name: self._quantity(name) for law in laws for name in law.names}
        steps = Stepper(quantities, ["x"], lambda _: None).steps(laws, set(DATA))
        stated = tuple(Law("", "", law) for law in laws)
        return Template("", "", "", 1, "", quantities, (), (), (), stated, (), ()), Plan(steps)

    def _quantity(self, name):
        signed = name in self.signed or name in DATA
        unit, most = standard().parse(""), None
        if name in self.angles:
            unit, most = standard().parse("rad"), math.pi if signed else math.tau
        return Quantity(name, name, name, unit, unit, signed, most=most)


def sized(low, high, signs=(1,)):
    """Draws a number whose logarithm is between these two."""
    return lambda chance, _: chance.choice(signs) * 10 ** chance.uniform(low, high)


def beside_x(share):
    return lambda chance, x: x * (1 + share(chance, x))


def of_x(function):
    return lambda _, x: function(x)


def between(low, high):
    return lambda chance, _: chance.uniform(low, high)


WIDE, SIZE, EITHER = sized(-4, 5), sized(-1, 1), sized(-1, 1, (-1, 1))
JUST_BELOW, JUST_ABOVE = beside_x(sized(-9, -1, (-1,))), beside_x(sized(-9, -1))
CLOSE, SAME, TURN = beside_x(sized(-4, -1, (-1, 1))), of_x(float), between(0, math.tau)

AT_AN_EDGE = [
    Shape("sqrt(x - a) + b*x = c", x=WIDE, a=JUST_BELOW, b=SIZE),
    Shape("sqrt(a - x) - b*x = c", x=WIDE, a=SAME, b=SIZE),
    Shape("ln(a - x) + b*x = c", x=SIZE, a=JUST_ABOVE, b=SIZE),
    Shape("sqrt(x - a) + 2*sqrt(b - x) = c", within=1e-12, x=WIDE, a=JUST_BELOW, b=JUST_ABOVE),
    Shape("ln((x - a)/(b - x))/x = c", x=WIDE, a=JUST_BELOW, b=JUST_ABOVE),
    Shape("sqrt(sqrt(b - a) - sqrt(x - a)) + x = c", x=SIZE, a=JUST_BELOW, b=JUST_ABOVE),
    Shape("ln(ln(x/a)) + b*x = c", x=SIZE, a=JUST_BELOW, b=SIZE),
    Shape("asin(x/a) + b*x = c", x=SIZE, a=JUST_ABOVE, b=SIZE),
    Shape("b/(x - a) + ln(x) = c", x=WIDE, a=CLOSE, b=SIZE),
]
CLOSE_OR_TOUCHING = [
    Shape("(x - a)*(x - b)*exp(x/a) = 0", x=WIDE, a=SAME, b=CLOSE),
    Shape("(x - a)*(x - b)*(x - c)*exp(x/a) = 0", x=WIDE, a=SAME, b=CLOSE, c=CLOSE),
    Shape("x*exp(-x/a) = b", x=WIDE, a=CLOSE),
    Shape("x*exp(-x/a) = c", x=WIDE, a=SAME),
    Shape("a*x - x^2 = b", x=WIDE, a=of_x(lambda x: 2 * x)),
    Shape("x + a/x^2 = b", x=WIDE, a=of_x(lambda x: x**3 / 2)),
    Shape("abs(x - a) + b*x = c", x=WIDE, a=SAME, b=between(0.1, 0.9)),
    Shape("x/sqrt((1 - (x/a)^2)^2 + (b*x/a)^2) = c", x=SIZE, a=CLOSE, b=sized(-3, -1)),
]
SIGNED = [
    Shape("a*x^3 = b", "x", x=EITHER, a=EITHER),
    Shape("(x - a)^5 = b", x=SIZE, a=SIZE),
    Shape("a/x^3 = b", "x", x=EITHER, a=EITHER),
    Shape("x^(1/3) + x = b", "x", x=EITHER, b=of_x(lambda x: math.cbrt(x) + x)),
    Shape("x^5 + a*x^2 + b*x = c", "x", x=EITHER, a=EITHER, b=EITHER),
    Shape("a*x*abs(x) = b", "x", x=EITHER, a=SIZE),
    Shape("abs(x - a) = b", "x", x=EITHER, a=EITHER),
    Shape("cosh(x) = a", "x", x=EITHER),
    Shape("sinh(x) = a", "x", x=EITHER),
    Shape("erf(x/5) = a", "x", x=EITHER),
    Shape("atan2(x, a) + 2*pi = b", "x", x=EITHER, a=EITHER),
    Shape("atan2(a, x) = b", "x", x=EITHER, a=EITHER),
    Shape("atan2(x + c, x - a) + 2*pi = b", "x", x=EITHER, a=EITHER, c=EITHER),
]
IN_ANY_QUADRANT = [
    Shape(laws, signed, "x", x=angle, **draws)
    for signed, angle in [("", TURN), ("x", between(-math.pi, math.pi))]
    for laws, draws in [
        ("sin(x) = a", {}),
        ("b*cos(x) = a", {"b": EITHER}),
        ("tan(x) = a", {}),
        ("tan(x) = a/b", {"a": of_x(math.sin), "b": of_x(math.cos)}),
        ("x = atan2(a, b)", {"a": of_x(math.sin), "b": of_x(math.cos)}),
        ("sin(3*x + b) = a", {"b": EITHER}),
        ("cos(x)^2 = a", {}),
        ("tan(x)^2 = a", {}),
        ("sin(x^2/4) = a", {}),
        ("a*sin(x) + b*cos(x) = c", {"a": EITHER, "b": EITHER}),
        ("x - a*sin(x) = b", {"a": between(0, 1)}),
        ("y*cos(x) = a; y*sin(x) = b", {"y": SIZE}),
    ]
]
PAIR = {"x": EITHER, "y": EITHER, "c": SIZE}
COUPLED = [
    Shape("x*abs(x) - y*abs(y) = a; x*abs(x) + c*(x + y)*abs(x + y) = b", "xy", **PAIR),
    Shape("x*exp(x) + y + ln(y) = a; x + x^3 - y*exp(y) = b", x=between(0, 3), y=between(0, 3)),
    Shape("x^2 + y^2 + x*y = a; x^2 - y^2 + c*x*y = b", "xy", **PAIR),
    Shape("abs(x) + 2*abs(y) = a; abs(x - c) + abs(y + x) = b", "xy", **PAIR),
    Shape("cos(x) + 2*cos(x + y) = a; sin(x) + 2*sin(x + y) = b", angles="xy", x=TURN, y=TURN),
    Shape(
        "x*abs(x) + y*abs(y) + x = a; y*abs(y) + z*abs(z) + y = b; z*abs(z) + x*abs(x) + z = d",
        "xyz",
        z=EITHER,
        **PAIR,
    ),
    Shape("x^2 + y^2 = a; y + ln(x) = b", "y", x=SIZE, y=EITHER),
    Shape("x^2 + y^2 = a; c*x^2 + x*y + y^2 = b", x=WIDE, y=beside_x(between(-1, 0)), c=SIZE),
]


def holds(law, values):
    """Beside an edge a law is so steep that no float makes its sides agree, which is allowed."""
    residuals = [law.residual(values | {"x": values["x"] * (1 + h)}) for h in (0, -1e-15, 1e-15)]
    if "atan2" in law.text:
        residuals = [math.remainder(each, math.tau) for each in residuals]
    real = [each for each in residuals if not math.isnan(each)]
    scale = max(1, *(abs(side(values)) for side in law.sides))
    return abs(residuals[0]) <= max(1e-6 * scale, 20 * (max(real) - min(real)))


@pytest.mark.parametrize(
    "shape",
    [*AT_AN_EDGE, *CLOSE_OR_TOUCHING, *SIGNED, *IN_ANY_QUADRANT, *COUPLED],
    ids=lambda shape: f"{shape.laws} {shape.signed}",
)
@pytest.mark.slow
def test_a_planted_root_comes_back_alone_or_in_a_refusal_that_names_two(shape):
    template, plan = shape.planned()
    chance, lost = random.Random(shape.laws), []
    count = COUNT // 3 if any(step.system for step in plan.steps) else COUNT
    for _ in range(count):
        planted = shape.planted(chance)
        data = {"pi": math.pi} | {name: x for name, x in planted.items() if name in DATA}
        root = {name: x for name, x in planted.items() if name in UNKNOWNS}
        candidate = Candidate({}, {}, branches(template, plan.steps, data))
        solutions = [branch.values for branch in candidate.branches if branch.admissible]
        found = [{name: values[name] for name in root} for values in solutions]
        if found.count(pytest.approx(root, rel=shape.within, abs=0)) != 1:
            lost.append((planted, found))
        assert all(holds(law.equation, values) for law in template.laws for values in solutions)
        assert candidate.valid == (len(solutions) == 1)
        if len(solutions) > 1:
            mend = of_two_roots(candidate, template, plan).mend
            first, second = re.findall(r"-?[0-9][0-9.e+-]*[0-9]|-?[0-9]", mend)[:2]
            assert float(first) < float(second)
    assert not lost, f"{len(lost)} of {count} were lost"
