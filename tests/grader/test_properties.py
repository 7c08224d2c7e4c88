import time
from decimal import Decimal

import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

import problemsmith as ps

PINT = pint.UnitRegistry()
ALIKE = [
    {"m": "m", "mm": "mm", "ft": "ft", "inches": "inch", "kilometres": "km"},
    {"L/s": "L/s", "m3/s": "m^3/s", "gpm": "gallon/min", "m³/h": "m^3/h", "cusec": "ft^3/s"},
    {"kW": "kW", "W": "W", "hp": "hp", "N m/s": "W", "megawatts": "MW"},
    {"kPa": "kPa", "psi": "psi", "bar": "bar", "N/mm2": "MPa", "mmHg": "mmHg"},
    {"rpm": "rpm", "rad/s": "rad/s", "rev/s": "rps", "deg/s": "deg/s"},
    {"K": "K", "°C": "degC", "°F": "degF"},
]
SPELLINGS = [
    lambda x: f"{x:f}",
    lambda x: f"{x:.11e}",
    lambda x: f"{x:.11e}".replace("e", "x10^"),
    lambda x: f"{x:.11e}".replace("-", "−").replace("e", " × 10^"),
    lambda x: f"{x:,.12f}",
    lambda x: f"{x:,.12f}".replace(",", " ").replace(".", ","),
    lambda x: f"({2 * x:f})/2",
]
keys = st.decimals("0.001", "50000", places=3)
pairs = st.sampled_from(ALIKE).flatmap(lambda u: st.tuples(*[st.sampled_from(list(u.items()))] * 2))
PIECES = [*"0123456789 .,+-*/^()|%°eExmsWk'\"", "sin", "sqrt", "pi", "10^", "²", "½", "per", "√"]
texts = st.one_of(st.text(max_size=40), st.lists(st.sampled_from(PIECES), max_size=30).map("".join))


def restated(value, own, other):
    return Decimal(repr(PINT.Quantity(float(value), own).to(other).magnitude))


@given(keys, pairs, st.sampled_from(SPELLINGS))
def test_the_key_passes_in_every_unit_and_spelling(key, units, spell):
    (ours, pints), (other, other_pints) = units
    typed = f"{spell(restated(key, pints, other_pints))} {other}"
    assert ps.check_answer(typed, f"{key} {ours}", "0.1%").verdict == "correct", typed


@given(keys, pairs, st.sampled_from([-1, 0.5, 0.989, 0.991, 1.009, 1.011, 1000]))
def test_the_verdict_does_not_depend_on_the_unit(key, units, factor):
    (ours, pints), (other, other_pints) = units
    typed = f"{restated(float(key) * factor, pints, other_pints):f} {other}"
    expected = "correct" if abs(factor - 1) < 0.01 else "incorrect"
    assert ps.check_answer(typed, f"{key} {ours}", "1%").verdict == expected


@pytest.fixture(scope="module")
def variant():
    return ps.load("separation-at-delivery-bend").variant(seed=3)


@given(st.lists(texts, min_size=5, max_size=5), st.sampled_from(".,"))
def test_any_text_is_marked_quickly_and_the_same_twice(variant, typed, decimal):
    responses = dict(zip(variant.answers, typed, strict=True))
    start = time.process_time()
    first = variant.grade(responses, decimal=decimal)
    assert time.process_time() - start < 1
    assert first == variant.grade(responses, decimal=decimal)
    assert 0 <= first.marks <= first.max_marks


@given(texts)
def test_any_text_gets_a_verdict_as_a_formula(typed):
    assert ps.check_formula(typed, "x*m + 0.123", ["x", "m"]).verdict in ("incorrect", "unreadable")
