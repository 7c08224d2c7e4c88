"""Everything public can be sent to another process."""

import multiprocessing
import operator
import pickle
from pathlib import Path

import pytest

import problemsmith as ps

BANK = Path(__file__).parents[1] / "golden" / "bank"


def copied(value):
    return pickle.loads(pickle.dumps(value))


@pytest.mark.parametrize("name", sorted(path.stem for path in (BANK / "golden").glob("*.yaml")))
def test_a_variant_that_has_been_used_is_the_same_after_pickling(name):
    problem = ps.load(name, bank=BANK)
    variant = problem.variant(1)
    typed = {part: str(key) for part, key in variant.answers.items()}
    page, result = variant.to_html(solution=True), variant.grade(typed)
    for again in (copied(variant), copied(problem).variant(1)):
        assert again.to_html(solution=True) == page
        assert again.grade(typed) == result == copied(result)
        assert (again.given, again.answers) == (variant.given, variant.answers)


def test_a_pickled_quantity_keeps_its_range_and_its_authors_units(problem):
    own = problem("""
        title: A walk
        statement: "{{ a }}"
        units: {pace: 0.8 m}
        quantities: {a: {meaning: way out, unit: m}, x: {meaning: whole way, unit: m}}
        given: {a: 40 m}
        laws: [{says: So., equation: x = 2*a}]
        ask: {x: {unit: m, tolerance: 8 m}}
    """)
    paces = copied(own.variant(1).answers["x"]).to("pace")
    assert (paces.value, paces.unit, paces.low, paces.high) == (100, "pace", 90, 110)


@pytest.mark.parametrize("laws", ["[no-such-law]", "[{says: So., equation: x = x}]"])
def test_a_pickled_error_keeps_its_cause_its_mend_and_its_place(problem, laws):
    head = "title: T\nquantities: {x: {meaning: way, unit: m}}\nask: {x: m}\nlaws: "
    with pytest.raises(ps.InputError) as raised:
        problem(head + laws).variant(1)
    error, again = raised.value, copied(raised.value)
    assert (type(again), str(again), again.where.line) == (type(error), str(error), 4)


def test_a_pool_of_fresh_processes_draws_and_marks():
    problem = ps.load("single-acting-flow-power")
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        variants = pool.map(problem.variant, [1, 2])
        mark = operator.methodcaller("grade", {"Q_th": variants[0].answers["Q_th"]})
        results = pool.map(mark, variants)
    assert [each.given for each in variants] == [problem.variant(s).given for s in (1, 2)]
    assert [each.parts["Q_th"].verdict for each in results] == ["correct", "incorrect"]
