"""The one table of functions, for laws and for typed answers. A new function is a new entry."""

from functools import reduce

from generator.expr.function_entry import Function, Inverse
from generator.expr.whole_numbers import ROUNDING

_ELEMENTARY = (
    Function(
        "sqrt",
        any_size=True,
        dimension="root",
        derivative="1/(2*sqrt(u))",
        latex=(r"\sqrt{", "}"),
        radical="√",
    ),
    Function("exp", exponential=True, derivative="exp(u)"),
    Function("erf", exponential=True, derivative="2*exp(-u^2)/sqrt(pi)"),
    Function("erfc", exponential=True, derivative="-2*exp(-u^2)/sqrt(pi)"),
    Function(
        "ln",
        ("log",),
        value="log",
        numpy="log",
        any_size=True,
        derivative="1/u",
        sympy="log",
        shorthand={2: "ln(u)/ln(v)"},
    ),
    Function(
        "log10",
        ("lg",),
        any_size=True,
        derivative="1/(u*ln(10))",
        sympy_rule="ln(u)/ln(10)",
        latex=r"\log_{10}",
    ),
    Function(
        "abs",
        value=lambda _: abs,
        any_size=True,
        dimension="same",
        derivative="u/abs(u)",
        sympy="Abs",
        inverse=Inverse(("u", "-u"), verify=True),
        latex=(r"\left|", r"\right|"),
    ),
    Function(
        "max",
        arguments=2,
        or_more=True,
        value=lambda _: max,
        numpy=lambda numpy: lambda *args: reduce(numpy.maximum, args),
        any_size=True,
        dimension="same",
        sympy="Max",
        shorthand={1: "u"},
    ),
    Function(
        "min",
        arguments=2,
        or_more=True,
        value=lambda _: min,
        numpy=lambda numpy: lambda *args: reduce(numpy.minimum, args),
        any_size=True,
        dimension="same",
        sympy="Min",
        shorthand={1: "u"},
        also_units=("min",),
    ),
)

_CIRCULAR = (
    Function(
        "sin",
        derivative="cos(u)",
        inverse=Inverse(("asin(u)", "pi - asin(u)")),
        takes_angle=True,
        arc="asin",
    ),
    Function(
        "cos",
        derivative="-sin(u)",
        inverse=Inverse(("acos(u)", "2*pi - acos(u)")),
        takes_angle=True,
        arc="acos",
    ),
    Function(
        "tan",
        derivative="1/cos(u)^2",
        inverse=Inverse(("atan(u)", "pi + atan(u)"), quadrants=True),
        takes_angle=True,
        arc="atan",
    ),
    Function(
        "sec",
        definition="1/cos(u)",
        inverse=Inverse(("acos(1/u)", "2*pi - acos(1/u)")),
        takes_angle=True,
        arc="asec",
        also_units=("sec",),
    ),
    Function(
        "csc",
        ("cosec",),
        definition="1/sin(u)",
        inverse=Inverse(("asin(1/u)", "pi - asin(1/u)")),
        takes_angle=True,
        arc="acsc",
    ),
    Function(
        "cot",
        definition="1/tan(u)",
        inverse=Inverse(("atan(1/u)", "pi + atan(1/u)"), quadrants=True),
        takes_angle=True,
        arc="acot",
    ),
    Function("asin", ("arcsin",), numpy="arcsin", derivative="1/sqrt(1 - u^2)", latex=r"\arcsin"),
    Function("acos", ("arccos",), numpy="arccos", derivative="-1/sqrt(1 - u^2)", latex=r"\arccos"),
    Function("atan", ("arctan",), numpy="arctan", derivative="1/(1 + u^2)", latex=r"\arctan"),
    Function(
        "atan2",
        ("arctan2",),
        arguments=2,
        numpy="arctan2",
        dimension="ratio",
        derivative=("v/(u^2 + v^2)", "-u/(u^2 + v^2)"),
        needs_bracket=True,
    ),
)

_HYPERBOLIC = (
    Function("sinh", exponential=True, derivative="cosh(u)", arc="asinh"),
    Function("cosh", exponential=True, derivative="sinh(u)", arc="acosh"),
    Function("tanh", exponential=True, derivative="1/cosh(u)^2", arc="atanh"),
    Function("sech", definition="1/cosh(u)", exponential=True, arc="asech"),
    Function("csch", ("cosech",), definition="1/sinh(u)", exponential=True, arc="acsch"),
    Function("coth", definition="1/tanh(u)", exponential=True, arc="acoth"),
    Function(
        "asinh",
        ("arcsinh",),
        numpy="arcsinh",
        derivative="1/sqrt(u^2 + 1)",
        answer_aliases=("arsinh",),
    ),
    Function(
        "acosh",
        ("arccosh",),
        numpy="arccosh",
        derivative="1/sqrt(u^2 - 1)",
        answer_aliases=("arcosh",),
    ),
    Function(
        "atanh", ("arctanh",), numpy="arctanh", derivative="1/(1 - u^2)", answer_aliases=("artanh",)
    ),
)

# The planner works these out, so they are never evaluated.
_CALCULUS = (
    Function("diff", used_in="laws", arguments=2, dimension="derivative"),
    Function(
        "integral",
        used_in="laws",
        arguments=4,
        dimension="integral",
        sympy=lambda sympy: lambda body, *limits: sympy.integrate(body, limits),
    ),
)

_FOR_ANSWERS = (
    Function(
        "factorial",
        ("fact",),
        "answers",
        value=lambda library: lambda x: library.gamma(x + 1),
        slow=True,
    ),
    Function(
        "sign",
        ("sgn",),
        "answers",
        value=lambda _: lambda x: x / abs(x) if x else x,
        dimension="ratio",
        derivative="0",
        also_units=("sign",),
    ),
    Function(
        "sinc",
        (),
        "answers",
        value=lambda library: lambda x: library.sin(x) / x if x else x + 1,
        numpy=lambda numpy: lambda x: numpy.sinc(x / numpy.pi),
        derivative="(cos(u) - sinc(u))/u",
        hidden_by="c",
    ),
    Function(
        "binomial",
        (),
        "answers",
        arguments=2,
        definition="factorial(u)/factorial(v)/factorial(u - v)",
        slow=True,
    ),
)

# Each of these is replaced as it is read, so it needs no value, derivative or printing.
_SHORTHANDS = (
    Function("log2", (), "answers", shorthand={1: "ln(u)/ln(2)"}, needs_bracket=True),
    Function("cbrt", (), "answers", shorthand={1: "u^(1/3)"}, odd=True, radical="∛"),
    Function("root", (), "answers", arguments=2, shorthand={1: "sqrt(u)", 2: "u^(1/v)"}),
    Function("pow", (), "answers", arguments=2, shorthand={2: "u^v"}),
    Function("rational", (), "answers", arguments=2, shorthand={2: "u/v"}),
    Function(
        "asec",
        ("arcsec",),
        "answers",
        shorthand={1: "acos(1/u)"},
        also_units=("arcsec",),
        hidden_by="a",
    ),
    Function("acsc", ("arccsc", "arccosec"), "answers", shorthand={1: "asin(1/u)"}, hidden_by="a"),
    Function("acot", ("arccot",), "answers", shorthand={1: "atan(1/u)"}, hidden_by="a"),
    Function("asech", ("arcsech", "arsech"), "answers", shorthand={1: "acosh(1/u)"}, hidden_by="a"),
    Function("acsch", ("arccsch", "arcsch"), "answers", shorthand={1: "asinh(1/u)"}, hidden_by="a"),
    Function("acoth", ("arccoth", "arcoth"), "answers", shorthand={1: "atanh(1/u)"}, hidden_by="a"),
)

FUNCTIONS = {
    function.name: function
    for group in (
        _ELEMENTARY,
        _CIRCULAR,
        _HYPERBOLIC,
        ROUNDING,
        _CALCULUS,
        _FOR_ANSWERS,
        _SHORTHANDS,
    )
    for function in group
}
TRIGONOMETRIC = tuple(name for name, function in FUNCTIONS.items() if function.takes_angle)
CALCULUS = tuple(function.name for function in _CALCULUS)
SPELLINGS = {
    cased: function.name
    for function in FUNCTIONS.values()
    if function.used_in == "both"
    for spelling in (function.name, *function.aliases)
    for cased in (spelling, spelling.capitalize())
}
"""Each spelling that a law may use, calculus aside, with the function's own name."""
