"""Checks every entry in the table of functions, so that a new entry is tested as it is added."""

import math

import numpy as np
import pytest
import sympy

from generator.algebra.bridge import Bridge
from generator.algebra.isolate import isolate
from generator.errors import InputError
from generator.expr.arithmetic import arrays, many_digits
from generator.expr.derivative import NoDerivativeError, differentiated
from generator.expr.evaluate import compile_tree
from generator.expr.formula import Formula, Relation
from generator.expr.functions import FUNCTIONS
from generator.expr.latex import Printer
from generator.expr.tree import Bin, Call, Num, Sym
from generator.markup import maths
from grader.parse.formulas import read_formula, spellings
from grader.parse.functions import own_in

ENTRIES = list(FUNCTIONS.values())
IN_TREES = [each for each in ENTRIES if not each.is_only_shorthand]
VALUED = [each for each in IN_TREES if each.used_in != "laws"]
NAMES = ("x", "y", "z", "t")
POINTS = [
    {"x": x, "y": y, "pi": math.pi} for x, y in [(0.3, 0.8), (1.7, 0.6), (-0.6, 1.3), (4.2, 2.5)]
]
POINTS_AS_ARRAYS = {name: np.array([point[name] for point in POINTS]) for name in POINTS[0]}


def for_each(functions):
    return pytest.mark.parametrize("function", functions, ids=lambda function: function.name)


def call_of(function):
    return Call(function.name, tuple(map(Sym, NAMES[: function.arguments])))


def real_points(node):
    """Each point at which the tree has a real value, with that value."""
    formula = Formula(node)
    found = [(point, formula(point)) for point in POINTS if not math.isnan(formula(point))]
    assert found, "add a point inside this function's domain"
    return found


def test_no_two_functions_share_a_spelling():
    written = [
        text for each in ENTRIES for text in (each.name, *each.aliases, *each.answer_aliases)
    ]
    assert len(written) == len(set(written))


@for_each(VALUED)
def test_many_digits_agree_with_floats(function):
    context, arithmetic = many_digits(30)
    evaluate = compile_tree(call_of(function), arithmetic)
    for point in POINTS:
        expected = Formula(call_of(function))(point)
        values = {name: context.mpf(value) for name, value in point.items()}
        if math.isnan(expected):
            with pytest.raises(ValueError):
                evaluate(values)
        else:
            assert float(evaluate(values)) == pytest.approx(expected, rel=1e-12)


@for_each(VALUED)
def test_arrays_agree_with_floats(function):
    with np.errstate(all="ignore"):
        found = compile_tree(call_of(function), arrays())(POINTS_AS_ARRAYS)
    expected = [Formula(call_of(function))(point) for point in POINTS]
    assert found.tolist() == pytest.approx(expected, rel=1e-12, nan_ok=True)


@for_each(VALUED)
def test_sympys_form_has_the_same_value(function):
    bridge = Bridge(None, signed=NAMES)
    form = bridge.to_sympy(call_of(function))
    for point, expected in real_points(call_of(function)):
        values = {bridge.symbol(Sym(name)): sympy.Float(point[name]) for name in ("x", "y")}
        assert float(form.subs(values)) == pytest.approx(expected, rel=1e-12)


@for_each([each for each in VALUED if each.used_in == "both"])
def test_a_laws_function_comes_back_from_sympy(function):
    bridge = Bridge(None, signed=NAMES)
    returned = Formula(bridge.to_tree(bridge.to_sympy(call_of(function))))
    for point, expected in real_points(call_of(function)):
        assert returned(point) == pytest.approx(expected, rel=1e-12)


WITHOUT_DERIVATIVE = ("max", "min", "factorial", "binomial")


@for_each([each for each in VALUED if each.name not in WITHOUT_DERIVATIVE])
def test_the_derivative_agrees_with_a_finite_difference(function):
    call, step = call_of(function), 1e-6
    for name in NAMES[: function.arguments]:
        derivative = Formula(differentiated(Call("diff", (call, Sym(name)))))
        for point, _ in real_points(call):
            below, above = (Formula(call)(point | {name: point[name] + h}) for h in (-step, step))
            assert derivative(point) == pytest.approx((above - below) / (2 * step), abs=1e-7)


@for_each([FUNCTIONS[name] for name in WITHOUT_DERIVATIVE])
def test_a_missing_derivative_is_reported(function):
    with pytest.raises(NoDerivativeError):
        differentiated(Call("diff", (call_of(function), Sym("x"))))


@for_each([each for each in ENTRIES if each.inverse])
def test_every_solution_that_an_inverse_gives_satisfies_the_equation(function):
    forward = Formula(call_of(function))
    solutions = isolate(Relation([Sym("y"), forward.tree]), "x").forms
    value = forward({"x": 0.3})
    roots = [Formula(form)({"y": value, "pi": math.pi}) for form in solutions]
    assert len(set(roots)) == len(function.inverse.rules)
    assert roots[0] == pytest.approx(0.3)
    assert [forward({"x": root}) for root in roots] == pytest.approx([value] * len(roots))


@for_each(IN_TREES)
def test_its_printing_is_accepted_as_maths(function):
    printer = Printer(lambda name, _: name)
    for node in (call_of(function), Bin("^", call_of(function), Num("2"))):
        markup = maths.mathml(maths.checked(printer.print(node)))
        assert "<mi>x</mi>" in markup
        assert "merror" not in markup


@for_each(ENTRIES)
def test_a_law_accepts_only_the_functions_for_laws(function):
    for spelling in (function.name, *function.aliases):
        text = f"{spelling}({', '.join(NAMES[: function.arguments])})"
        if function.used_in == "answers":
            with pytest.raises(InputError, match="there is no function"):
                Formula.parse(text)
        else:
            assert Formula.parse(text).tree == call_of(function)


@for_each(VALUED)
def test_a_student_may_type_each_spelling_in_any_usual_case(function):
    for spelling in (function.name, *function.aliases, *function.answer_aliases):
        for cased in (spelling, spelling.capitalize(), spelling.upper()):
            typed = f"{cased}({', '.join(NAMES[: function.arguments])})"
            assert read_formula(typed, spellings(NAMES)) == call_of(function)


@for_each([each for each in ENTRIES if each.shorthand])
def test_a_shorthand_has_a_value_and_uses_only_functions_for_laws(function):
    for count in function.shorthand:
        node = read_formula(f"{function.name}({', '.join(NAMES[:count])})", spellings(NAMES))
        assert real_points(node)
        assert own_in(node) == []


@for_each([each for each in ENTRIES if each.arc])
def test_the_power_minus_one_undoes_the_function(function):
    node = read_formula(f"{function.name}^-1({function.name}(x))", spellings(NAMES))
    assert Formula(node)({"x": 0.3}) == pytest.approx(0.3)
