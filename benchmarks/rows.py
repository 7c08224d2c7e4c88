"""Each piece of work that `make bench` measures, and the baseline that it is measured beside.

Every function takes the number of its run, and makes from it an input that never repeats.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import pint
import sympy

import problemsmith as ps

Work = Callable[[int], object]
_PINT = pint.UnitRegistry()
_PUMP = ps.load("single-acting-flow-power")
_VARIABLES = ["u", "V", "g", "b"]
_LETTERS = {name: sympy.Symbol(name, positive=True) for name in _VARIABLES}


@dataclass(frozen=True)
class Row:
    work: str
    ours: Work
    baseline_name: str
    baseline: Work
    target: int
    runs: int
    """Of the baseline. Ours runs `target` times as often."""


def _variant(run: int) -> str:
    return _PUMP.variant(seed=run).to_html(solution=True)


def _variant_by_sympy(run: int) -> str:
    D, L, N, h_s, h_d, slip, A, Q_th, Q_a, H, P = sympy.symbols("D L N h_s h_d s A Q_t Q_a H P")
    laws = [
        sympy.Eq(A, sympy.pi * D**2 / 4),
        sympy.Eq(Q_th, A * L * N),
        sympy.Eq(slip, (Q_th - Q_a) / Q_th),
        sympy.Eq(H, h_s + h_d),
        sympy.Eq(P, 9810 * Q_a * H),
    ]
    shift = 1 + run / 997
    known = {D: 0.2 * shift, L: 0.35 * shift, N: 0.75 / shift, h_s: 4 * shift, h_d: 20 * shift}
    known[slip] = 0.1 / shift
    lines = []
    for law, unknown in zip(laws, (A, Q_th, Q_a, H, P), strict=True):
        [form] = sympy.solve(law, unknown)
        known[unknown] = form.subs(known).evalf()
        lines += [sympy.latex(law), sympy.latex(form), sympy.latex(known[unknown])]
    return "".join(lines)


def _amounts(run: int) -> tuple[str, str]:
    """An answer in another unit than its key. One in four is wrong."""
    key = 10 + run / 1000
    return f"{key * (1200 if run % 4 == 0 else 1003):.1f} W", f"{key:.3f} kW"


def _number(run: int) -> bool:
    return _expect(ps.check_answer(*_amounts(run)).verdict == "correct", run)


def _number_by_pint(run: int) -> bool:
    answer, key = map(_PINT.Quantity, _amounts(run))
    return _expect(math.isclose(answer.to(key.units).magnitude, key.magnitude, rel_tol=0.01), run)


def _formulas(run: int) -> tuple[str, str]:
    """Formulas of the pump course: by turns a ratio, one with a tangent, and one with a root."""
    n, sign = run + 2, "+" if run % 4 == 0 else "-"
    if run % 3 == 0:
        return f"{n}*u*(u {sign} V/b)/g", f"{n}*u**2/g - {n}*u*V/(g*b)"
    if run % 3 == 1:
        return f"{n}*u*(u {sign} V/tan(b))/g", f"{n}*u**2/g - {n}*u*V*cos(b)/(g*sin(b))"
    return f"u {sign} sqrt({n}*g*b)/V", f"(u*V - sqrt({n}*g)*sqrt(b))/V"


def _formula(run: int) -> bool:
    return _expect(ps.check_formula(*_formulas(run), _VARIABLES).verdict == "correct", run)


def _formula_by_sympy(run: int) -> bool:
    answer, key = (sympy.parse_expr(text, _LETTERS) for text in _formulas(run))
    return _expect(sympy.simplify(answer - key) == 0, run)


def _expect(correct: bool, run: int) -> bool:
    if correct != (run % 4 != 0):
        raise SystemExit(f"run {run} got the wrong verdict, so its time means nothing")
    return correct


ROWS = (
    Row(
        "Draw a fair variant, and render it with its solution",
        _variant,
        "SymPy",
        _variant_by_sympy,
        50,
        40,
    ),
    Row("Grade a number with a unit", _number, "Pint", _number_by_pint, 10, 4000),
    Row("Grade a formula", _formula, "SymPy simplify", _formula_by_sympy, 50, 80),
)
