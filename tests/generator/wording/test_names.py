"""A drawn name or word is printed wherever an author's prose may hold it."""

import pytest

from generator.errors import InputError

LIFT = """
    title: A flare
    statement: "{{ person }} fires a {{ colour }} flare up at {{ u }}, past a mast of {{ h }}."
    quantities:
      u: {meaning: speed, unit: m/s}
      h: {meaning: height, unit: m}
      t: {meaning: time, unit: s}
    given: {h: 6 to 9 m step 1}
    together:
      flares: [{colour: red, u: 30 m/s}, {colour: red, u: 35 m/s}]
    laws: [{says: It slows steadily., equation: h = u*t - g*t^2/2}]
    require:
      - {that: t > u/g, because: "{{ person }} sees the {{ colour }} flare falling"}
    ask:
      t: s
      why:
        prompt: Why does it fall?
        right: Gravity.
        wrong: [{text: Wind., feedback: "{{ person }} felt no wind on the {{ colour }} flare."}]
        explanation: It has weight.
"""


def test_a_name_is_printed_in_an_options_feedback_and_in_a_because(problem):
    variant = problem(LIFT).variant(seed=1)
    person = variant.to_text().split(" fires")[0].split()[-1]
    feedback = variant.grade({"why": "Wind."}).parts["why"].feedback
    assert f"{person} felt no wind on the red flare." in feedback
    assert f"{person} sees the red flare falling" in " ".join(
        variant.to_text(solution=True).split()
    )


def test_a_name_inside_maths_is_refused_with_its_line(problem):
    text = LIFT.replace("It has weight.", '"$W = {{ person }}$"')
    with pytest.raises(InputError, match=r"own.yaml:15: \{\{ person \}\} is a word"):
        problem(text)
