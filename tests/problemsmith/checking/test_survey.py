import itertools

import pytest

from generator.plan import solve
from problemsmith.checking.survey import survey

TEMPLATE = """
    title: Survey
    statement: "{{{{ a }}}}, {{{{ b }}}}"
    quantities:
      a: {{meaning: first, unit: ""}}
      b: {{meaning: second, unit: ""}}
      x: {{meaning: unknown, unit: "", {limits}}}
    given: {{a: [2, 3, 7], b: [1, 5, 11]}}
    laws: [{{says: So., equation: "{law}"}}]
    require: {conditions}
    ask: {{x: {{tolerance: 20%}}}}
"""


@pytest.mark.parametrize(
    ("law", "limits", "conditions", "answers"),
    [
        ("x = a - b", "signed: false", [], [1, 2, 2, 6]),
        ("x = a*b", "max: 10", [], [2, 3, 7, 10]),
        ("x = a*b", "signed: false", ["x > 30"], [33, 35, 77]),
        ("x = sqrt(a - b)", "signed: false", [], [1, 2**0.5, 2**0.5, 6**0.5]),
        ("(x - a)^2 = b^2", "signed: false", [], [7, 8, 13, 14, 18]),
        ("(x - a)^2 = b^2", "signed: true", ["x < 0"], [-9, -8, -4, -3, -2]),
    ],
)
def test_a_survey_keeps_the_draws_that_have_one_admissible_solution(
    problem, law, limits, conditions, answers
):
    planned = problem(
        TEMPLATE.format(law=law, limits=limits, conditions=conditions)
    )._engine.planned()
    template, plan = planned.template, planned.plan
    found = survey(template, plan, 100)
    assert (found.draws, found.combinations) == (9, 9)
    assert sorted(found.columns["x"]) == pytest.approx(answers)

    def solutions(a, b):
        known = {**template.constant_values, "a": a, "b": b}
        return [each for each in solve.branches(template, plan.steps, known) if each.admissible]

    solved_singly = [
        pair for pair in itertools.product([2, 3, 7], [1, 5, 11]) if len(solutions(*pair)) == 1
    ]
    assert sorted(zip(found.columns["a"], found.columns["b"], strict=True)) == solved_singly
