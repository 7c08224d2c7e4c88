import os
import subprocess
import sys
from pathlib import Path

import pytest

import problemsmith as ps
import templates

STARTER = (templates.ROOT / "starter.yaml").read_text(encoding="utf-8")


def test_a_quantity_converts_and_is_a_number():
    power = ps.load("impeller-work-head-power").variant(7).answers["P"]
    assert power.unit == "kW"
    assert power.to("W") == power.to("W").value == pytest.approx(1000 * power.value)
    assert power.low < power < power.high
    with pytest.raises(ps.InputError, match="cannot be stated"):
        power.to("m")


def test_problems_are_filtered_by_topic_and_its_subtopics():
    topics = {problem.topic for problem in ps.problems("reciprocating")}
    assert {"reciprocating/discharge", "reciprocating/separation"} <= topics
    assert all(topic.startswith("reciprocating") for topic in topics)
    with pytest.raises(ps.InputError, match="no topic"):
        ps.problems("recip")


def test_an_own_bank_adds_problems_with_their_folders_as_topics(write, tmp_path):
    write("bank/tanks/filling.yaml", STARTER)
    write("bank/exam.yaml", "title: Not a problem\nquestions: [filling]")
    [own] = ps.problems("tanks", bank=tmp_path / "bank")
    assert (own.id, own.title) == ("filling", "Filling a tank")
    assert len(ps.problems(bank=tmp_path / "bank")) == len(ps.problems()) + 1


def test_a_misspelt_id_or_given_gets_a_suggestion():
    with pytest.raises(ps.InputError, match="Did you mean 'single-acting-flow-power'"):
        ps.load("single-acting-flow-powr")
    with pytest.raises(ps.InputError, match="Did you mean 'slip'"):
        ps.load("single-acting-flow-power").variant(given={"slp": "5 %"})


@pytest.mark.parametrize("name", ["grader", "generator"])
def test_a_users_module_that_hides_ours_is_named(write, tmp_path, name):
    write(f"{name}.py", "")
    run = subprocess.run(
        [sys.executable, "-c", "import problemsmith"],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(Path(ps.__file__).parents[1])},
        capture_output=True,
        text=True,
    )
    assert f"{name}.py hides Problemsmith's own '{name}' package" in run.stderr


def test_a_variant_is_printed_with_the_decimal_mark_asked_for():
    variant = ps.load("fluid-coupling-oil-cooling").variant(1, given={"S": "3.4 %"})
    assert "3,4" in variant.to_text(decimal=",")
    assert "3.4" not in variant.to_html(True, decimal=",") + variant.to_latex(True, decimal=",")
    with pytest.raises(ps.InputError, match="decimal mark"):
        variant.to_text(decimal="comma")


def test_arguments_are_echoed_with_semicolons_beside_decimal_commas():
    result = ps.check_formula("max(0,5 k; x)", "max(0.5*k, x)", ["k", "x"], decimal=",")
    assert result.feedback == "Read as max(0,5*k; x). Correct."


def test_an_authors_decimal_comma_is_refused_with_the_mend():
    with pytest.raises(ps.InputError, match="Write a point for decimals"):
        ps.check_answer("1", key="1", tolerance="0,5")


def test_what_the_interface_returns_is_of_its_public_classes():
    problem = ps.load("separation-at-delivery-bend")
    variant = problem.variant(1)
    result = variant.grade({})
    returned = [problem, variant, variant.answers["h_ad"], variant.answers["separates_top"], result]
    classes = [ps.Problem, ps.Variant, ps.Quantity, ps.Answer, ps.Result]
    assert [type(each) for each in returned] == classes
    assert type(result.parts["h_ad"]) is ps.PartResult
    assert [getattr(ps, name).__name__ for name in ps.__all__] == ps.__all__
