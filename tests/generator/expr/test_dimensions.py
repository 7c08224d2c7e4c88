import pytest

from generator.errors import InputError
from generator.expr.dimensions import check
from generator.expr.formula import Relation
from generator.expr.tree import Call, Sym
from generator.units.table import standard

WRITTEN = {
    **{"L": "m", "D": "mm", "A": "m^2", "t": "s", "V": "m/s", "g": "m/s^2", "N": "rpm"},
    **{"n": "", "theta": "deg", "T1": "degC", "T2": "K", "dT": "delta_K"},
}
UNITS = {name: standard().parse(text) for name, text in WRITTEN.items()}


def fault_in(relation, bare_numbers=False):
    """The cause of the relation's fault, or None if it has none."""
    try:
        check(
            Relation.parse(relation) if isinstance(relation, str) else relation, UNITS, bare_numbers
        )
    except InputError as error:
        return error.cause
    return None


@pytest.mark.parametrize(
    "law",
    [
        "A = pi*D^2/4",
        "V = sqrt(2*g*L)",
        "L = (A*D)^(1/3)",
        "L = D + 10.3 [ft]",
        "L - D = 0",
        "L = max(D, abs(-L), 0)",
        "L = D*sin(theta)*exp(-n)",
        "n = (L/D)^n",
        "n = ln(N/[rpm])",
        "V = diff(L, t)",
        "L = integral(V, t, 0, 2 [s])",
        "dT = T1 - T2",
        "T1 = T2 + dT",
    ],
)
def test_a_consistent_law_passes(law):
    assert fault_in(law) is None


@pytest.mark.parametrize(
    ("law", "cause"),
    [
        ("V = L*t", "the dimensions do not match: V is in m/s, but L*t is in m·s"),
        ("L = D + 1", "the dimensions do not match: D is in m, but 1 is a pure number"),
        ("L = min(D, t)", "the dimensions do not match: D is in m, but t is in s"),
        ("L = sqrt(D)", "the dimensions do not match: L is in m, but sqrt(D) is in m^(1/2)"),
        ("D < L < t", "the dimensions do not match: D is in m, but t is in s"),
        ("L = integral(V, t, 0, D)", "the dimensions do not match: t is in s, but D is in m"),
        ("n = ln(L)", "the argument of ln must be a pure number, but L is in m"),
        ("n = 2^t", "an exponent must be a pure number, but t is in s"),
        ("A = L^n", "L has a unit, so its exponent must be a number"),
        ("n = 2^101", "the exponent 101 is too large"),
        ("V = diff(L, 2*t)", "the second argument of diff must be a name"),
        ("T1 = 20 [degC]", "[degC] does not start at zero"),
        ("T1 = T2 - T1", "T1 = T2 - T1 sets a temperature against a difference of temperatures"),
    ],
)
def test_a_fault_names_the_part_that_is_wrong(law, cause):
    assert fault_in(law) == cause


def test_a_condition_may_compare_a_quantity_with_a_bare_number():
    assert fault_in("1 < V < 3", bare_numbers=True) is None
    assert fault_in("1 < V < 3") is not None
    assert fault_in("V < 3*L", bare_numbers=True) is not None


def test_a_function_of_a_ratio_takes_any_two_like_quantities():
    def angle(*names):
        return Relation([Sym("theta"), Call("atan2", tuple(map(Sym, names)))])

    assert fault_in(angle("L", "D")) is None
    assert fault_in(angle("L", "t")) == "the dimensions do not match: L is in m, but t is in s"
