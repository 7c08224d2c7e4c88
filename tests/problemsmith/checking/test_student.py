import pytest

from generator.bank import Bank
from generator.problem import Problem
from problemsmith.checking import student

HEATED = """
    title: Heated
    statement: "{{ T1 }} and {{ x }}"
    quantities:
      T1: {meaning: first temperature, unit: degC}
      T2: {meaning: last temperature, unit: degC}
      x: {meaning: growth, unit: ""}
    given: {T1: 27 degC, x: 1.151}
    laws: [{says: So., equation: "LAW"}]
    ask: {T2: {unit: degC, tolerance: 2}}
"""


@pytest.mark.parametrize(
    ("law", "typed"),
    [
        ("T2 = T1*x", 71.85),  # 300 K × 1.15 = 345 K
        ("T2 - T1 = x*10 [K]", 38.5),  # 27 °C + 11.5 K
    ],
)
def test_the_student_rounds_in_kelvins_only_where_a_law_needs_them(write, law, typed):
    path = write("heated.yaml", HEATED.replace("LAW", law))
    variant = Problem(Bank().load(path)).variant("1", None, None)
    assert float(student.answers(variant)["T2"]) == pytest.approx(typed, abs=0.051)


def test_strict_check_fails_when_the_honest_student_loses_a_mark(cli, write, monkeypatch):
    fair = HEATED.replace("LAW", "T2 = T1*x").replace("tolerance: 2", "tolerance: 8")
    path = write("heated.yaml", fair)
    assert cli("check", "--strict", path).status == 0
    monkeypatch.setattr(student._Student, "answers", lambda _: {"T2": "60"})
    run = cli("check", "--strict", path)
    assert run.status == 1
    assert "loses a mark on some variants" in run.err
