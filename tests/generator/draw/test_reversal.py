import math

import pytest

import problemsmith as ps


@pytest.mark.parametrize("seed", range(4))
def test_a_given_becomes_the_unknown_and_is_worked_out_from_what_is_printed(seed):
    variant = ps.load("single-acting-flow-power").variant(seed, find="D")
    given = variant.given
    flow = given["P"] / (9810 * (given["h_s"] + given["h_d"])) / (1 - given["slip"] / 100)
    bore = math.sqrt(4 * flow / (math.pi * given["L"].to("m") * given["N"].to("Hz")))
    assert "D" not in given
    assert variant.answers["D"].to("m").value == pytest.approx(bore, rel=1e-8)
    assert "a bore of D and" in " ".join(variant.to_text().split())
    assert variant.max_marks == 5


def test_a_reversed_problem_keeps_its_diagnosis():
    variant = ps.load("single-acting-flow-power").variant(1, find="N")
    result = variant.grade({"N": variant.answers["N"].value / 2}).parts["N"]
    assert result.mistake == "pump treated as double acting"


def test_the_books_data_come_back_through_a_reversal():
    book = {"N": 900, "Q": 0.3, "H": 25, "Vf": 3, "eta_m": 82, "beta2": 25}
    variant = ps.load("diameter-and-width-for-duty").variant(given=book, find="H")
    assert variant.answers["H"].value == pytest.approx(25, rel=1e-3)


def test_the_marks_follow_the_work_and_no_part_repeats_the_new_given():
    parts = (
        ps.load("speed-for-atmospheric-end-of-delivery").variant(1, find="theta").grade({}).parts
    )
    assert parts["N"].max_marks > parts["theta"].max_marks
    assert "eta" not in ps.load("size-cylinder-for-duty").reversible


def test_a_count_is_not_reversible_and_the_error_says_what_is():
    problem = ps.load("specific-speed-per-stage")
    assert problem.reversible == ("Q", "H", "N")
    with pytest.raises(ps.InputError, match="It can find Q, H or N"):
        problem.variant(1, find="n_stages")


def test_a_reversal_with_two_answers_or_a_flat_one_is_not_offered(problem):
    loaded = problem("""
        title: Throw
        statement: "{{ v }} at {{ theta }} with {{ e }}"
        quantities:
          v: {meaning: speed, unit: m/s}
          theta: {meaning: angle, unit: deg, max: 90 deg}
          e: {meaning: head start, unit: m}
          x: {meaning: range, unit: m}
        given: {v: 20 to 40 m/s, theta: 15 to 40 deg, e: 0.1 to 0.5 m}
        laws: [{says: So., equation: x = e + v^2*sin(2*theta)/g}]
        require: ["theta < 45 [deg]"]
        ask: {x: m}
    """)
    assert loaded.reversible == ("v",)
