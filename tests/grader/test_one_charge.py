"""One error costs marks once, and a listed mistake always costs some."""

from decimal import Decimal

import pytest

from generator.draw.distractors import options
from generator.model.fields import NumberBox
from generator.units.unit import ONE

pytestmark = pytest.mark.filterwarnings("ignore::problemsmith.VariantWarning")
TANK = """
    title: Tank
    statement: "{{ a }}, {{ b }} and {{ c }}"
    quantities:
      a: {meaning: a, unit: m}
      b: {meaning: b, unit: m}
      c: {meaning: c, unit: m}
      s: {meaning: s, unit: m}
      x: {meaning: x, unit: m}
      y: {meaning: y, unit: m, signed: true}
    given: {a: 3 m, b: 20 m, c: 11 m}
    laws:
      - says: One.
        equation: s = 2*a
        mistakes: [{name: slip, equation: s = MISTAKE*a, feedback: Look again.}]
      - {says: Two., equation: x = 2*s}
      - {says: Three., equation: y = LAST}
    ask: {x: {unit: m, tolerance: 5%}, y: {unit: m, tolerance: 1%}}
"""


@pytest.fixture
def marked(problem):
    """The true s is 6 m, and x is 12 m."""

    def verdicts(mistake, last, **typed):
        text = TANK.replace("MISTAKE", mistake).replace("LAST", last)
        variant = problem(text).variant(1, given={"a": 3, "b": 20, "c": 11})
        return [part.verdict for part in variant.grade(typed).parts.values()]

    return verdicts


def test_a_listed_mistake_in_a_step_that_is_not_asked_is_charged_once(marked):
    assert marked("3", "s + b + c", x="18", y="40") == ["incorrect", "follow-through"]


@pytest.mark.parametrize("x", ["12", "", "15"])
def test_that_mistake_is_charged_where_no_earlier_part_paid_for_it(marked, x):
    assert marked("3", "s + b + c", x=x, y="40")[1] == "incorrect"


def test_an_accepted_answer_is_carried_as_it_was_typed(marked):
    assert marked("3", "x + b - c", x="12.5", y="21.5") == ["correct", "follow-through"]
    assert marked("3", "x + b - c", x="12", y="21.5") == ["correct", "incorrect"]


def test_a_listed_mistake_within_one_tolerance_still_loses_the_next_mark(marked):
    assert marked("2.08", "x + b - c", x="12.48", y="21.48") == ["correct", "incorrect"]


def test_a_listed_mistake_is_carried_though_it_leaves_a_term_small(marked):
    assert marked("0.05", "x + b + c", x="0.3", y="31.3")[1] == "follow-through"
    assert marked("0.05", "x + b + c", x="0.2", y="31.2")[1] == "incorrect"


def test_a_power_of_ten_that_swamps_a_sum_earns_nothing_for_a_copy(marked):
    assert marked("3", "x + b + c", x="1.2e7", y="1.2e7") == ["incorrect", "incorrect"]


def test_a_wild_number_does_not_turn_plausible_by_being_carried(problem):
    variant = problem("""
        title: Heads
        statement: "{{ a }} and {{ b }}"
        quantities:
          {a: {meaning: a, unit: m}, b: {meaning: b, unit: m},
           x: {meaning: x, unit: m}, y: {meaning: y, unit: m}}
        given: {a: 3 m, b: 40 m}
        laws: [{says: One., equation: x = 4*a}, {says: Two., equation: y = 2*x}]
        ask: {x: m, y: m, over: {prompt: "Is it over?", test: y > b}}
    """).variant(1)
    assert variant.grade({"x": "25", "y": "50", "over": "yes"}).parts["over"].marks
    assert not variant.grade({"x": "5555", "y": "11110", "over": "yes"}).parts["over"].marks


def test_a_temperature_is_carried_across_freezing(problem):
    variant = problem("""
        title: Wall
        statement: "{{ T0 }} and {{ d }}"
        quantities:
          T0: {meaning: inside temperature, unit: degC}
          d: {meaning: drop, unit: delta_K}
          T1: {meaning: first temperature, unit: degC}
          T2: {meaning: second temperature, unit: degC}
        given: {T0: 20 degC, d: 15 delta_K}
        laws: [{says: One., equation: T1 = T0 - d}, {says: Two., equation: T2 = T1 - d}]
        ask: {T1: {unit: degC, tolerance: 0.5 K}, T2: {unit: degC, tolerance: 0.5 K}}
    """).variant(1)
    assert variant.grade({"T1": "-4", "T2": "-19"}).parts["T2"].verdict == "follow-through"


@pytest.mark.parametrize(("key", "grain"), [("6", 1), ("14", 1), ("250", 10)])
def test_a_round_key_does_not_stand_out_among_its_options(key, grain):
    box = NumberBox("x", ONE, Decimal(key), Decimal(key) / 100)
    for seed in range(40):
        found = options(box, box.margin, [1.37 * int(key)], 4, 1e9, (seed,))
        assert Decimal(key) in found
        assert len(set(found)) == 4
        assert all(option % grain == 0 for option in found)
