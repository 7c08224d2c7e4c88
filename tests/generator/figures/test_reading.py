import pytest

import problemsmith as ps
from generator.errors import InputError
from problemsmith.records import formats

LIFT = """
title: Lift
statement: A pump lifts water from a sump {{ h_s }} below it.
quantities:
  h_s: {meaning: suction head, unit: m}
  h_d: {meaning: delivery head, unit: m}
  H: {meaning: static head, unit: m}
given: {h_s: 2 to 6 m step 0.1, h_d: 10 to 30 m step 1}
laws: [{says: The heads add., equation: H = h_s + h_d}]
ask: {H: m}
"""
SKETCH = "figures: [{kind: installation, in: question, show: [h_s, h_d], H_st: H}]"
PLOT = "kind: plot, x: theta, y: H, to: pi"


def said(variant):
    return " ".join(variant.to_text().split())


@pytest.mark.parametrize(
    ("figure", "message"),
    [
        ("{in: question}", "no 'kind'"),
        ("{kind: instalation, in: question}", "Did you mean 'installation'"),
        ("{kind: installation}", "no 'in'"),
        ("{kind: installation, in: margin}", "question, solution or both"),
        ("{kind: installation, in: question, h_z: h_s}", "'h_z' is not a key"),
        ("{kind: installation, in: question, show: [u2]}", "'u2' is not a slot"),
        ("{kind: installation, in: question, show: [h_s], h_s: h_d}", "filled twice"),
        ("{kind: installation, in: question, h_s: depth}", "depth"),
        ("{kind: installation, in: question, h_s: u2}", "dimensions do not match"),
        ("{kind: installation, in: question, h_s: 4}", "dimensions do not match"),
        ("{kind: installation, in: question, suction: dry}", "lift or flooded"),
        ("{kind: installation, in: question, read: yes}", "cannot be read off"),
        ("{kind: installation, in: question, caption: '{{ nothing }}'}", "nothing is called"),
        ("{kind: pump-curves, in: solution, pump: H0 - a*Q}", "dimensions do not match"),
        ("{kind: pump-curves, in: solution, count: theta}", "takes no angle"),
        ("{kind: pump-curves, in: solution, x: u2}", "same kind"),
        (f"{{{PLOT}, in: solution}}", "no 'curve'"),
        (f"{{{PLOT}, in: question, curve: h_s}}", "give an answer away"),
        (f"{{{PLOT}, in: solution, curve: 'diff(h_s, theta)'}}", "cannot use diff"),
    ],
)
def test_a_fault_names_its_file_and_line(with_figure, figure, message):
    with pytest.raises(InputError, match=message) as caught:
        with_figure(figure)
    assert caught.value.where.file.endswith("own.yaml")
    assert caught.value.where.line == 1


def test_a_given_that_only_a_figure_shows_is_told(problem):
    assert "h_d = 17 m" in said(problem(LIFT + SKETCH).variant(1, given={"h_d": 17}))


def test_a_given_with_no_place_in_the_drawing_goes_in_the_caption(problem):
    figure = "figures: [{kind: indicator-diagram, in: question, H_sep: h_d}]"
    html = problem(LIFT + figure).variant(1, given={"h_d": 17}).to_html()
    assert "17\u00a0m" in html.partition("<figcaption>")[2]


@pytest.mark.parametrize(
    "figure",
    [
        "{kind: installation, in: solution, h_d: h_d}",
        "{kind: installation, in: question, H_st: h_s + h_d}",
        "{kind: pump-curves, in: question, system: h_d}",
    ],
)
def test_a_figure_that_does_not_show_a_given_does_not_tell_it(problem, figure):
    with pytest.raises(InputError, match="never tells the student h_d"):
        problem(f"{LIFT}figures: [{figure}]")


def test_a_reversed_problem_hides_its_unknown_and_shows_its_new_given(problem):
    variant = problem(LIFT + SKETCH).variant(1, find="h_d")
    assert "delivery head h_d;" in said(variant)
    assert f"static head H = {variant.given['H'].value:.2f} m" in said(variant)


def test_a_problem_with_a_chart_to_be_read_has_no_reversed_form(problem):
    chart = "figures: [{kind: indicator-diagram, in: question, read: yes, show: [h_s, h_d]}]"
    assert problem(LIFT + chart).reversible == ()


def test_figures_survive_being_stored(every_kind):
    planned = every_kind._engine.planned()
    stored = formats.PLANNED.decode(formats.PLANNED.encode(planned))
    assert stored.template.figures == planned.template.figures


def test_a_looked_up_value_may_stand_in_the_statement_as_a_table(write):
    head = LIFT.replace(", h_d: 10 to 30 m step 1", "")
    rows = "together: {tanks: [{tank: old, h_d: 12.5 m}, {tank: new, h_d: 20 m}]}"
    table = "it. It fills the {{ tank }} tank. The old one is 12.5 m up and the new %s m."
    assert ps.load(write("whole.yaml", head.replace("it.", table % "20") + rows)).variant(1)
    with pytest.raises(InputError, match="never tells the student h_d"):
        ps.load(write("short.yaml", head.replace("it.", table % "120") + rows))
