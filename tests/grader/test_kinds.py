import pytest

import problemsmith as ps

pytestmark = pytest.mark.filterwarnings("ignore::problemsmith.VariantWarning")
CRANK = """
    title: Crank
    statement: A crank of {{ r }} turns at {{ omega }}, and stands at {{ theta }}.
    units: {span: 9 in}
    quantities:
      r: {meaning: radius, unit: m}
      omega: {meaning: speed, unit: rad/s}
      theta: {meaning: angle, unit: deg}
      x: {meaning: travel, unit: m}
      u: {meaning: pin speed, unit: m/s}
      v: {meaning: velocity, unit: m/s, signed: yes}
      acc: {meaning: acceleration, unit: m/s^2, signed: yes}
    given: {r: 0.2 m, omega: 6 rad/s, theta: 60 deg}
    laws:
      - {says: Travel., equation: x = r*(1 - cos(theta))}
      - {says: Pin., equation: u = omega*r}
      - says: Velocity.
        equation: v = u*sin(theta)
        mistakes: [{name: cosine, equation: v = u*cos(theta), feedback: It starts from rest.}]
      - {says: Rate., equation: "acc = omega*diff(v, theta)"}
    ask:
"""


@pytest.fixture
def crank(problem):
    return lambda *asks: problem(CRANK + "".join(f"      {ask}\n" for ask in asks)).variant(1)


def marked(variant, **typed):
    part = variant.grade(typed).parts[list(typed)[-1]]
    return part.verdict, part.marks


def test_bands_give_partial_credit(crank):
    bands = "[{within: 5%, credit: 50%}, {within: 10 mm, credit: 25%}]"
    variant = crank(f"x: {{unit: mm, marks: 4, tolerance: 1%, partial: {bands}}}")
    found = [marked(variant, x=typed) for typed in ("101", "105", "90", "89.9")]
    assert found == [("correct", 4), ("incorrect", 2), ("incorrect", 1), ("incorrect", 0)]


def test_a_required_unit_is_not_printed_and_costs_its_penalty(crank):
    variant = crank("x: {unit: mm, marks: 4, unit_penalty: 25%}")
    assert "mm" not in variant.to_text()
    assert marked(variant, x="10 cm") == ("correct", 4)
    assert marked(variant, x="100") == ("incorrect", 3)


def test_figures_are_counted_only_where_asked(crank):
    assert marked(crank("v: m/s"), v="1.03923") == ("correct", 1)
    variant = crank("v: {sigfigs: 3}")
    assert "exactly 3 significant figures" in variant.to_text()
    assert marked(variant, v="1.04") == ("correct", 1)
    assert marked(variant, v="1.039") == ("incorrect", 0)


def test_an_authors_own_unit_can_be_typed(crank):
    assert marked(crank("x: mm"), x="0.437 spans") == ("correct", 1)


def test_a_label_is_passed_over_only_if_it_is_the_parts_own(crank):
    assert marked(crank("x: mm"), x="x = 100 mm") == ("correct", 1)
    assert marked(crank("x: mm"), x="r = 100 mm") == ("unreadable", 0)


@pytest.mark.parametrize(
    ("typed", "verdict"),
    [
        ("Yes", "correct"),
        (True, "correct"),
        ("n", "incorrect"),
        ("maybe", "unreadable"),
        (" ", "blank"),
    ],
)
def test_yes_or_no(crank, typed, verdict):
    variant = crank("fast: {test: v > 0.5, prompt: Is it fast}")
    assert variant.answers["fast"].value is True
    assert marked(variant, fast=typed)[0] == verdict


def test_a_single_choice_takes_a_letter_or_the_options_text(crank):
    wrong = "[{text: square, feedback: It has corners.}, flat]"
    variant = crank(f"q: {{prompt: Shape, right: round, wrong: {wrong}, explanation: So.}}")
    options = variant.to_dict()["parts"]["q"]["options"]
    right, square = ("ABC"[options.index(text)] for text in ("round", "square"))
    assert marked(variant, q=f"({right.lower()})") == marked(variant, q="Round") == ("correct", 1)
    assert "corners" in variant.grade({"q": square}).parts["q"].feedback
    assert marked(variant, q="A, B")[0] == marked(variant, q="D")[0] == "unreadable"


def test_a_multiple_choice_needs_exactly_the_right_options(crank):
    variant = crank("q: {prompt: Even, right: [two, four], wrong: [one, five], explanation: So.}")
    options = variant.to_dict()["parts"]["q"]["options"]
    first, second = ("ABCD"[options.index(text)] for text in ("two", "four"))
    assert marked(variant, q=f"{second} and {first}") == marked(variant, q=[first, second])
    assert marked(variant, q=first + second) == ("correct", 1)
    assert marked(variant, q=first) == marked(variant, q="ABCD") == ("incorrect", 0)


def test_a_number_as_a_choice_offers_the_mistake_and_diagnoses_it(problem):
    loaded = problem(CRANK + "      v: {choices: 4}")
    variants = [loaded.variant(seed) for seed in range(12)]
    variant = next(v for v in variants if "0.600\u00a0m/s" in v.to_dict()["parts"]["v"]["options"])
    options = variant.to_dict()["parts"]["v"]["options"]
    assert marked(variant, v="ABCD"[options.index("1.04\u00a0m/s")]) == ("correct", 1)
    result = variant.grade({"v": "ABCD"[options.index("0.600\u00a0m/s")]}).parts["v"]
    assert (result.verdict, result.mistake) == ("incorrect", "cosine")


def test_a_formula_is_derived_diagnosed_and_followed_through(crank):
    variant = crank("u: {in_terms_of: [omega, r]}", "v: {in_terms_of: [omega, r, theta]}")
    assert marked(variant, v="v = r ω sin θ") == ("correct", 1)
    assert variant.grade({"v": "omega r cos(theta)"}).parts["v"].mistake == "cosine"
    assert marked(variant, u="2 omega r", v="2 omega r sin(theta)") == ("follow-through", 1)
    assert marked(variant, u="1", v="sin(theta)") == ("incorrect", 0)


def test_a_derivative_is_worked_out(crank):
    variant = crank("acc: {in_terms_of: [omega, r, theta]}")
    assert marked(variant, acc="omega^2 r cos(theta)") == ("correct", 1)
    assert "v = u sin θ = ω r sin θ" in variant.to_text(solution=True)


def test_a_formula_is_followed_through_a_derivative(crank):
    variant = crank(*(f"{name}: {{in_terms_of: [omega, r, theta]}}" for name in ("v", "acc")))
    own = "omega r sin(theta)^2/2"
    assert marked(variant, v=own, acc="omega^2 r sin(2theta)/2") == ("follow-through", 1)
    assert marked(variant, v=own, acc="omega^2 r sin(theta)") == ("incorrect", 0)


def test_a_tables_cells_share_its_marks(crank):
    variant = crank("u: m/s", "t: {of: v, marks: 2, over: {theta: 0 to 180 deg step 60}}")
    assert marked(variant, t="0; 1.04; 104 cm/s; 0") == ("correct", 2)
    assert marked(variant, t=[0.0, 1.04, 1.2, None]) == ("incorrect", 1)
    assert marked(variant, t="0; 1.04")[0] == marked(variant, t="0; 1; ?; 0")[0] == "unreadable"
    assert variant.grade({"t": "1.2; 0.6; -0.6; -1.2"}).parts["t"].mistake == "cosine"
    assert marked(variant, u="1.7", t="0; 1.47; 1.47; 0") == ("follow-through", 2)


def test_every_key_passes_as_an_object_and_as_text(crank):
    variant = crank(
        "x: mm",
        "fast: {test: v > 0.5, prompt: Fast}",
        "acc: {in_terms_of: [omega, r, theta]}",
        "t: {of: v, over: {theta: 0 to 180 deg step 60}}",
        "u: {choices: 3}",
    )
    assert variant.grade(variant.answers).marks == 5
    assert variant.grade({name: str(key) for name, key in variant.answers.items()}).marks == 5


def test_an_unknown_part_is_the_callers_error(crank):
    with pytest.raises(ps.InputError, match="not a part"):
        crank("x: mm").grade({"y": "1"})
