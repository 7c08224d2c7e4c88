import pytest

from generator.figures.inspection import flaws
from generator.markup.inline import Text
from generator.markup.scene import Label, Panel, Pen, Scene, Stroke
from problemsmith.checking.figures import figure_lints

CHART = """
title: A ramp
statement: The chart shows how far a cart has gone. Read it at {{ t }}.
quantities:
  v: {meaning: speed, unit: m/s}
  t: {meaning: time, unit: s}
  x: {meaning: distance, unit: m}
given: {v: 2 to 9 m/s step 0.1, t: 6 to 9 s step 0.1}
laws: [{says: The speed is steady., equation: x = v*t}]
ask: {x: {%s}}
figures: [{kind: plot, in: question, read: yes, x: t, y: x, curve: v*t, %s}]
"""


@pytest.mark.parametrize(
    ("part", "figure", "warning"),
    [
        ("tolerance: 4%", "to: '10 [s]'", None),
        ("", "to: '10 [s]'", "allows only for rounding"),
        ("tolerance: 4%", "to: '200 [s]'", "mm on its chart"),
        ("tolerance: 4%", f"to: '10 [s]', curve_label: {'cart ' * 30}", "in some variants"),
    ],
)
def test_check_warns_of_a_chart_that_cannot_be_read(problem, part, figure, warning):
    causes = [e.cause for e in figure_lints(problem(CHART % (part, figure))._engine.planned())]
    assert any(warning in cause for cause in causes) if warning else causes == []


def test_check_gives_the_figures_line(cli, write):
    path = write("ramp.yaml", CHART % ("tolerance: 4%", f"to: '10 [s]', curve_label: {'a ' * 80}"))
    run = cli("check", "--strict", path)
    assert run.status == 1
    assert "ramp.yaml:10: in some variants of this figure" in run.out + run.err


def test_overlaps_crossings_and_clipping_are_all_found():
    labels = (Label((Text("a"),), (1, -5, 9, -1)), Label((Text("b"),), (8, -8, 16, -4)))
    line = Stroke(Pen(), ((12, -1), (14, -30)))
    scene = Scene(20, 20, (((0, 0), Panel((line,), labels, (0, -20, 20, 0))),))
    assert list(flaws(scene)) == [
        "'a' runs into 'b'",
        "a line runs through 'b'",
        "part of it is cut off",
    ]
