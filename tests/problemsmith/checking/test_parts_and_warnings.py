"""Parts that cannot be passed or printed, answers that hardly vary, and turns used as radians."""

import pytest

from generator.bank import Bank
from generator.errors import InputError
from generator.render.latex import Latex
from problemsmith.checking.conversions import repeated_conversions
from problemsmith.checking.turns import turns_as_radians
from problemsmith.exam import examfile
from problemsmith.exam.issuing import issue
from problemsmith.exports.pools import draw_quiz
from problemsmith.practice.problem_index import ProblemIndex
from tests.problemsmith.classroom import students

WALK = """
    title: A walk
    statement: A walker keeps up {{ v }} for {{ t }}.
    quantities:
      v: {meaning: speed, unit: m/s}
      t: {meaning: time, unit: s}
      s: {meaning: distance, unit: m}
    given: {v: 1.1 to 2 m/s step 0.01, t: 100 to 900 s step 1}
    laws: [{says: Distance is speed by time., equation: s = v*t}]
    ask:
      s: m
"""
LONG_NAMES = [f"a{'x' * 38}{index}" for index in range(9)]
TOO_LONG = f"""
    title: A long sum
    symbols: [{", ".join(LONG_NAMES)}]
    quantities: {{{", ".join(f"{n}: {{meaning: {n}, unit: m}}" for n in [*LONG_NAMES, "y"])}}}
    laws: [{{says: Lengths add., equation: y = {" + ".join(LONG_NAMES)}}}]
    ask:
      y: {{in_terms_of: [{", ".join(LONG_NAMES)}]}}
"""
REFUSAL = "no answer can pass part y of long"


def test_check_fails_a_formula_that_is_too_long_to_type(cli, write):
    run = cli("check", write("long.yaml", TOO_LONG))
    assert run.status == 1
    assert f"long.yaml:6: {REFUSAL}" in run.err


def test_an_unpassable_part_is_never_issued(write, monkeypatch):
    bank = write("bank/long.yaml", TOO_LONG).parent
    path = write("exam.yaml", "title: Quiz\nseed: 1\nbank: bank\nquestions: [long]")
    with pytest.raises(InputError, match=f"long.yaml:6: {REFUSAL}"):
        examfile.read_exam(path)
    with pytest.raises(InputError, match=REFUSAL):
        ProblemIndex([bank]).fresh("long")
    monkeypatch.setattr(examfile, "_TRIAL_VARIANTS", 0)
    exam = examfile.read_exam(path).exam
    with pytest.raises(InputError, match=REFUSAL):
        issue(exam, students(1))
    with pytest.raises(InputError, match=REFUSAL):
        draw_quiz(exam, 1)


@pytest.mark.parametrize(
    "part",
    ["{unit: mm, sigfigs: 3, tolerance: 1%}", "{unit: km, unit_penalty: 50%}", "{choices: 4}"],
)
def test_a_key_is_typed_with_the_figures_and_the_unit_that_its_part_asks_for(cli, write, part):
    run = cli("check", write("walk.yaml", WALK.replace("  s: m\n", f"  s: {part}\n")))
    assert run.status == 0, run.err


def test_feedback_that_one_format_cannot_print_is_a_fault(cli, write, monkeypatch):
    def maths(self, latex):
        if latex == "z":
            raise KeyError(latex)
        return latex

    monkeypatch.setattr(Latex, "maths", maths)
    choice = "{prompt: Why, right: So., wrong: [{text: No., feedback: Not $z$.}], explanation: So.}"
    run = cli("check", write("walk.yaml", f"{WALK}      why: {choice}\n"))
    assert run.status == 1
    assert "walk.yaml:11: the feedback 'Not $z$.' cannot be printed" in run.err


@pytest.mark.parametrize(
    ("part", "warning"),
    [
        ('{test: "s > 5 [km]", prompt: Far}', "far hardly varies: 'no' passes on 100%"),
        ('{test: "s > 5 [km]", prompt: Far, varies: no}', ""),
        ('{test: "s > 700 [m]", prompt: Far}', ""),
    ],
)
def test_a_yes_or_no_that_never_changes_is_warned_of_unless_meant(cli, write, part, warning):
    run = cli("check", "--strict", write("walk.yaml", f"{WALK}      far: {part}\n"))
    assert run.status == (1 if warning else 0)
    assert warning in run.err


def test_a_number_that_stays_within_its_tolerance_is_warned_of(cli, write):
    narrow = WALK.replace("1.1 to 2 m/s step 0.01", "2 m/s").replace("100 to 900", "898 to 902")
    assert "walk.yaml:10: s hardly varies: 1800 m" in cli("check", write("walk.yaml", narrow)).err


QUANTITIES = {
    "omega": ("speed", "rpm"),
    "N": ("shaft speed", "rpm"),
    "N2": ("second speed", "rpm"),
    "w": ("rate of turning", "rad/s"),
    "T": ("torque", "N*m"),
    "W": ("work in one revolution", "J"),
    "P": ("power", "W"),
    "r": ("radius", "m"),
    "L": ("wavelength", "m"),
    "v": ("velocity", "m/s"),
    "t": ("time", "s"),
    "k": ("coefficient", '""'),
    "f": ("frequency", "Hz"),
    "m": ("mass", "kg"),
    "c": ("stiffness", "N/m"),
    "C": ("capacitor", "F"),
    "Z": ("opposition", "ohm"),
    "a": ("angle", "deg"),
    "E": ("output", "kW"),
}


@pytest.mark.parametrize(
    ("law", "is_warned"),
    [
        *((law, True) for law in ("P = T*omega", "P = T*N", "v = N*r", "w = N", "k = sin(N*t)")),
        *((law, True) for law in ("f = sqrt(c/m)", "Z = 1/(f*C)")),
        *((law, False) for law in ("P = 2*pi*T*omega", "P = 6.283*T*N", "P = T*w", "P = W*omega")),
        *((law, False) for law in ("v = N*L", "omega*r = N2*L", "t = 1/omega", "v = k*N*r")),
    ],
)
def test_turns_are_warned_of_only_where_radians_are_needed(write, law, is_warned):
    assert bool(list(turns_as_radians(with_law(write, law)))) == is_warned


@pytest.mark.parametrize(
    ("law", "is_warned"),
    [
        *((law, True) for law in ("w = 2*pi*N/60", "P = 2*pi*N*T/60", "w = pi*N/30")),
        *((law, True) for law in ("a = atan(r/L)*180/pi", "E = T*w/1000")),
        *((law, False) for law in ("w = 2*pi*N", "'a = 180 [deg] - atan(r/L)'", "r = L/60")),
    ],
)
def test_a_law_that_converts_units_again_is_warned_of(write, law, is_warned):
    assert bool(list(repeated_conversions(with_law(write, law)))) == is_warned


def with_law(write, law):
    described = (f"{n}: {{meaning: {m}, unit: {unit}}}" for n, (m, unit) in QUANTITIES.items())
    text = f"""
        title: Turning
        symbols: [{", ".join(QUANTITIES)}]
        quantities: {{{", ".join(described)}}}
        laws: [{{says: So., equation: {law}}}]
        ask: {{why: {{prompt: Why, right: So., wrong: [No.], explanation: So.}}}}
    """
    return Bank().load(write("own.yaml", text)).template
