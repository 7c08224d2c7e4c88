import math
import re
from itertools import product

import pytest

from generator.errors import InputError
from generator.figures import pens
from generator.figures.data import FigureData
from generator.figures.inspection import flaws
from generator.figures.kinds import FIGURE_KINDS
from generator.figures.pictures import pictures
from generator.markup.plain import plain_line
from generator.markup.scene import arranged
from generator.model.template import Figure
from problemsmith.checking.figures import trying_variants

pytestmark = pytest.mark.slow

DATA = {"u1": 8, "u2": 20, "Vf": 4, "beta2": 45, "H0": 50, "a": 5000, "k": 5000, "h_d": 14}
HEADS = {"h_s": 3, "h_as": 2, "h_fs": 0.5, "h_ad": 6, "h_fd": 1.5}


def picture_of(problem, solved, seed=1, **given):
    (picture,) = pictures(problem.variant(seed, given=given)._variant, solved)
    return picture


def strokes(picture):
    return [stroke for _, panel in picture.scene.panels for stroke in panel.strokes]


def labels(picture):
    found = (label.line for _, panel in picture.scene.panels for label in panel.labels)
    return [" ".join(plain_line(line).split()) for line in found]


def vector(picture, colour):
    shaft = next(s for s in strokes(picture) if s.pen.colour == colour)
    tip = next(s for s in strokes(picture) if s.pen.fill == colour).points[0]
    return tip[0] - shaft.points[0][0], tip[1] - shaft.points[0][1]


def listed(picture, curve):
    text = re.search(rf"{curve} passes through (.*?\))\.", picture.alt)[1].replace("−", "-")
    return {float(x): float(y) for x, y in re.findall(r"\((.*?), (.*?)\)", text)}


@pytest.mark.parametrize(("beta2", "whirl"), [(45, 16), (90, 20), (150, 20 + 4 * math.sqrt(3))])
def test_a_solutions_triangle_is_to_scale(with_figure, beta2, whirl):
    problem = with_figure("{kind: velocity-triangles, in: solution, show: [u2, Vf, beta2]}")
    picture = picture_of(problem, True, **DATA | {"beta2": beta2})
    scale = vector(picture, pens.BLACK)[0] / 20
    assert vector(picture, pens.BLUE) == pytest.approx((whirl * scale, 4 * scale))
    assert vector(picture, pens.RED) == pytest.approx(((whirl - 20) * scale, 4 * scale), abs=1e-9)


@pytest.mark.parametrize(
    "slots",
    [
        "u2: '14 [m/s]', V2: '13 [m/s]', Vr2: '15 [m/s]'",
        "u2: '14 [m/s]', alpha2: atan(12/5), beta2: atan(12/9)",
        "Vu2: '5 [m/s]', V2: '13 [m/s]', beta2: atan(12/9)",
        "Vf2: '12 [m/s]', Vu2: '5 [m/s]', u2: '14 [m/s]'",
    ],
)
def test_any_three_measures_that_fix_a_triangle_draw_it(with_figure, slots):
    picture = picture_of(with_figure(f"{{kind: velocity-triangles, in: solution, {slots}}}"), True)
    scale = vector(picture, pens.BLACK)[0] / 14
    assert vector(picture, pens.BLUE) == pytest.approx((5 * scale, 12 * scale))


def test_a_triangle_that_the_slots_do_not_fix_says_that_it_is_not_to_scale(with_figure):
    picture = picture_of(with_figure("{kind: velocity-triangles, in: solution, u2: u2}"), True)
    assert plain_line(picture.caption) == "Not to scale."


def test_the_indicator_diagram_has_the_heads_of_each_stroke(with_figure):
    slots = "h_s, h_d, h_as, h_ad, h_fs, h_fd, H_atm"
    problem = with_figure(f"{{kind: indicator-diagram, in: question, read: yes, show: [{slots}]}}")
    alt = picture_of(problem, False, h_d=14, **HEADS).alt
    assert "5.3 m at the start, 6.8 m at mid-stroke and 9.3 m at the end" in alt
    assert "30.3 m at the start, 25.8 m at mid-stroke and 18.3 m at the end" in alt


@pytest.mark.parametrize(
    ("options", "at_60", "at_270", "mean"),
    [
        ("pump: single", 8.66, 0, "3.183"),
        ("starts: suction", 0, 10, "3.183"),
        ("pump: double", 8.66, 10, "6.366"),
        ("pump: three-throw", 8.66, 10, "9.549"),
    ],
)
def test_the_flow_follows_the_crank(with_figure, options, at_60, at_270, mean):
    figure = f"{{kind: crank-flow, in: question, read: yes, Q_peak: '10 [L/s]', {options}}}"
    picture = picture_of(with_figure(figure), False)
    flows = listed(picture, "The curve")
    assert (flows[60], flows[270]) == (at_60, at_270)
    assert f"the mean, {mean}." in picture.alt


@pytest.mark.parametrize(
    ("more", "name", "flow", "head"),
    [
        ("arrangement: series", "2 in series", 60, 64),
        ("arrangement: parallel", "2 in parallel", 120, 32),
        ("arrangement: parallel, count: 3", "3 in parallel", 150, 37.5),
        ("arrangement: series, pump2: 0.8*H0 - a*Q^2", "both in series", 60, 54),
        # At 32 m the pumps pass 60 and 40 L/s. Above 40 m the second passes nothing.
        ("arrangement: parallel, pump2: 0.8*H0 - a*Q^2", "both in parallel", 100, 32),
        ("arrangement: parallel, pump2: 0.8*H0 - a*Q^2", "both in parallel", 20, 48),
    ],
)
def test_pumps_combine(with_figure, more, name, flow, head):
    figure = f"{{kind: pump-curves, in: solution, pump: H0 - a*Q^2, {more}}}"
    picture = picture_of(with_figure(figure), True, **DATA)
    assert listed(picture, f"'{name}'")[flow] == pytest.approx(head, abs=0.02)


def test_a_chart_to_be_read_marks_its_point_in_the_solution_only(with_figure):
    problem = with_figure(
        "{kind: pump-curves, in: both, read: yes, pump: H0 - a*Q^2, system: h_d + k*Q^2,"
        " Q_op: Q, H_op: H}"
    )
    asked, solved = (picture_of(problem, solved, **DATA) for solved in (False, True))
    assert listed(asked, "'pump'")[60] == listed(asked, "'system'")[60] == 32
    assert not any("=" in label for label in labels(asked))
    assert not any(stroke.pen == pens.GUIDE for stroke in strokes(asked))
    assert {"Q = 60 L/s", "H = 32 m"} <= set(labels(solved))


def test_a_plot_restates_its_curve_in_the_units_of_its_axes(with_figure):
    problem = with_figure(
        "{kind: plot, in: solution, x: {name: t, meaning: time, unit: min}, to: '600 [s]',"
        " y: {name: T, meaning: temperature, unit: degC}, curve: '293.15 [K] + t*0.1 [K/s]'}"
    )
    points = listed(picture_of(problem, True), "The curve")
    assert (points[0], points[5], points[10]) == (20, 50, 80)


def test_a_sketch_in_a_question_has_one_shape_whatever_the_unknowns(every_kind):
    def shapes(seed):
        drawn = pictures(every_kind.variant(seed, given={"beta2": 30})._variant, solved=False)
        sketches = [p for p in drawn if "Not to scale" in plain_line(p.caption)]
        assert len(sketches) == len(drawn) == 6
        movable = (pens.THIN, pens.GUIDE)  # leaders and dimensions make room for the labels
        return [[s for s in strokes(p) if s.pen not in movable and s.pen.colour] for p in sketches]

    assert shapes(1) == shapes(2) == shapes(3)


def test_a_question_prints_no_number_but_its_givens(every_kind):
    variant = every_kind.variant(4)
    given = {float(each.value) for each in variant.given.values()}
    for picture in pictures(variant._variant, solved=False):
        text = " ".join([picture.alt, *labels(picture), plain_line(picture.caption)])
        assert {float(n) for n in re.findall(r"= ([0-9]+(?:\.[0-9]+)?)", text)} <= given


def test_no_label_collides_at_the_ends_of_wide_ranges(every_kind):
    variants = trying_variants(every_kind._engine.planned())
    drawn = [p for v in variants for solved in (False, True) for p in pictures(v, solved)]
    assert len(variants) > 40
    assert [flaw for picture in drawn for flaw in flaws(picture.scene)] == []


@pytest.mark.parametrize(
    "name", [name for name, kind in FIGURE_KINDS.items() if kind.can_be_schematic]
)
def test_every_option_draws_cleanly_with_no_slots(with_figure, name):
    variant = with_figure(f"{{kind: {name}, in: both}}").variant(1)._variant
    kind, axes = FIGURE_KINDS[name], variant.template.figures[0].axes
    for *choices, solved in product(*kind.options.values(), (False, True)):
        figure = Figure(name, "both", {}, dict(zip(kind.options, choices, strict=True)), {}, axes)
        drawing = kind.draw(
            FigureData(figure, kind.slots, kind.options, variant.notation(), solved)
        )
        assert list(flaws(arranged(drawing.panels))) == [], choices


def test_a_question_does_not_equate_an_unknown_with_a_given(with_figure):
    problem = with_figure("{kind: velocity-triangles, in: both, show: [u2, Vf, Vu2, beta2]}")
    radial = DATA | {"beta2": 90}
    assert "u_2 = 20 m/s" in labels(picture_of(problem, False, **radial))
    assert "u_2 = V_u2 = 20 m/s" in labels(picture_of(problem, True, **radial))


@pytest.mark.parametrize(
    ("figure", "cause"),
    [
        ("pump-curves, pump: H0", "axis has no end"),
        ("pump-curves, pump: H0 - a*Q^2, Q_max: -Q", "axis has no end"),
        ("pump-curves, system: h_d + k*Q^2", "axis has no end"),
        ("plot, x: theta, y: H, to: -pi, curve: h_s", "'from' is not below 'to'"),
        ("plot, x: theta, y: H, to: pi, curve: h_s*sqrt(-1 - theta)", "'curve' has no values"),
    ],
)
def test_a_chart_that_cannot_be_drawn_says_why(with_figure, figure, cause):
    with pytest.raises(InputError, match=cause):
        picture_of(with_figure(f"{{in: solution, kind: {figure}}}"), True)
