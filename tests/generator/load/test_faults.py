import time

import pytest

import templates

STARTER = (templates.ROOT / "starter.yaml").read_text(encoding="utf-8")
FAULTS = {
    "a misspelt key": ("difficulty: 1", "dificulty: 1", "Did you mean 'difficulty'"),
    "a key twice": ("difficulty: 1", "title: Again", "appears twice"),
    "an unknown unit": ("D: 2 to 8 m step 0.25", "D: 2 to 8 metrs step 0.25", "Did you mean"),
    "a unit of the wrong kind": ("D: 2 to 8 m step 0.25", "D: 2 to 8 kg step 0.25", "is in m"),
    "an empty range": ("D: 2 to 8 m step 0.25", "D: 8 to 2 m", "is empty"),
    "a zero step": ("D: 2 to 8 m step 0.25", "D: 2 to 8 m step 0", "does not suit"),
    "a given with no unit": ("D: 2 to 8 m step 0.25", "D: 2 to 8 step 0.25", "Add its unit"),
    "a list in two units": ("D: 2 to 8 m step 0.25", "D: 2 m, 300 cm", "not a value"),
    "a quantity with no unit": ("tank, unit: m}", "tank}", 'unit: ""'),
    "a constant with no meaning": ("difficulty: 1", "constants: {R: 287 J/kg/K}", "its meaning"),
    "e for the exponential": (
        "- says: Discharge is volume over time.\n    equation: Q = V/t",
        "- {says: Wrong., equation: Q = e^2*V/t}",
        "exp(x)",
    ),
    "a decimal comma": ("D: 2 to 8 m step 0.25", "D: 2,5 m", "point for decimals"),
    "an unknown law": ("- says: Discharge", "- pistn-area\n  - says: Discharge", "'piston-area'"),
    "mismatched dimensions": (
        "- says: Discharge is volume over time.\n    equation: Q = V/t",
        "- {says: Wrong., equation: Q = V*t}",
        "dimensions do not match",
    ),
    "a name never described": (
        "- says: Discharge is volume over time.\n    equation: Q = V/t",
        "- {says: Wrong., equation: Q = Vv/t}",
        "'Vv' is not described",
    ),
    "a missing operator": ("equation: Q = V/t", "equation: Q t = V", "operator is missing"),
    "code for an equation": ("equation: Q = V/t", "equation: Q = open('x').read()", "no function"),
    "too many laws": (
        "\n# Draws",
        "  - {says: More., equation: D = 2*h}\n# Draws",
        "too many laws",
    ),
    "a condition that nothing meets": ("- h <= D", "- h >= 100*D", "is not met"),
    "a typo in a condition": ("- h <= D", "- hh <= D", "'hh' is not a quantity"),
    "an unknown part": ("t: {unit: min, marks: 2}", "T: {unit: min}", "Did you mean 't'"),
    "a part in the wrong unit": ("t: {unit: min, marks: 2}", "t: {unit: kg}", "is in s"),
    "marks in words": ("t: {unit: min, marks: 2}", "t: {unit: min, marks: two}", "cannot be 'two'"),
    "a wrong example": ("answers: {V: 25.13", "answers: {V: 26.13", "the laws give 25.13"),
    "an open bracket": ("t: {unit: min, marks: 2}", "t: {unit: min, marks: 2", "not valid YAML"),
    "a Python tag": ("difficulty: 1", "difficulty: !!python/object/apply:os.getcwd []", "tags"),
    "a later format": ("difficulty: 1", "format: 99", "Upgrade"),
    "a tower of powers": (
        "- says: Discharge is volume over time.\n    equation: Q = V/t",
        "- {says: Huge., equation: Q = 9^9^9*V/t}",
        "too large",
    ),
}


def check(cli, write, text):
    path = write("tank.yaml", text)
    return path, cli("check", path, "--variants", 2)


@pytest.mark.parametrize(("old", "new", "said"), FAULTS.values(), ids=FAULTS)
def test_a_fault_is_told_with_its_file_line_cause_and_mend(cli, write, old, new, said):
    line = STARTER[: STARTER.index(old)].count("\n") + 1
    path, run = check(cli, write, STARTER.replace(old, new, 1))
    cause, mend = run.err.splitlines()[:2]
    assert run.status == 1
    assert cause.startswith(f"error: {path}:{line}: ")
    assert said in run.err
    assert mend.strip()


def test_too_few_laws_names_what_is_left_loose(cli, write):
    text = STARTER.replace("  h: 1.5 to 4 m step 0.1\n", "")
    path, run = check(cli, write, text)
    assert run.status == 1
    assert f"{path}:" in run.err
    assert "too few laws: nothing fixes" in run.err


@pytest.mark.parametrize(
    ("new", "said"),
    [
        ("{{ Qq }}", "nothing is called 'Qq'"),
        ("some water", "never tells the student Q"),
        ("{{ Q }} {{ ''.__class__ }}", "more than a name"),
        ("{{ Q }} {% for x in range(10**9) %}", "more than a name"),
        (r"{{ Q }} $\input{/etc/hostname}$", r"\input is not allowed"),
        (r"{{ Q }} $^^5cinput$", "is not allowed"),
        (r"{{ Q }} $\text{#panic()}$", "more than plain words"),
        (r"{{ Q }} $\frac{1$", "has a fault"),
    ],
)
def test_a_statement_holds_only_names_and_plain_maths(cli, write, new, said):
    _, run = check(cli, write, STARTER.replace("{{ Q }}", new))
    assert (run.status, said in run.err) == (1, True)


def test_algebra_past_its_time_limit_is_stopped_and_the_next_problem_still_plans(
    cli, write, monkeypatch
):
    slow = '"Q = V/t*integral(sin(k)^99*exp(k^2)*ln(1 + k^7)/(1 + cos(k)^9), k, 0, 1)"'
    text = STARTER.replace("Q = V/t", slow).replace("given:\n  D", "symbols: [k]\ngiven:\n  D", 1)
    text = text.replace("quantities:\n", 'quantities:\n  k: {meaning: share, unit: ""}\n')
    monkeypatch.setenv("PROBLEMSMITH_ALGEBRA_SECONDS", "0.5")
    start = time.monotonic()
    path, run = check(cli, write, text)
    assert time.monotonic() - start < 60
    assert (run.status, "did not finish within its limit" in run.err) == (1, True)
    assert f"{path}:" in run.err
    monkeypatch.delenv("PROBLEMSMITH_ALGEBRA_SECONDS")
    assert check(cli, write, STARTER.replace("a tank", "a vat"))[1].status == 0


def test_a_temperature_difference_must_be_described_as_one(cli, write):
    text = """
        title: Wall
        statement: "{{ T1 }} and {{ T2 }}"
        quantities:
          T1: {meaning: inside, unit: degC}
          T2: {meaning: outside, unit: degC}
          dT: {meaning: gap, unit: K}
        given: {T1: 20 degC, T2: 5 degC}
        laws: [{says: So., equation: dT = T1 - T2}]
        ask: {dT: K}
    """
    assert "delta_K" in check(cli, write, text)[1].err


def test_a_law_in_turns_cannot_take_a_speed_in_radians(cli, write):
    text = """
        title: Wheel
        statement: "{{ D }} and {{ w }}"
        quantities: {w: {meaning: speed, unit: rad/s}}
        given: {D: 1 m, w: 3 rad/s}
        laws: [blade-speed: {N: w}]
        ask: {u: m/s}
    """
    assert "takes N in rev/s" in check(cli, write, text)[1].err


GAS = """
    title: Gas
    statement: "Air at {{ T }} is compressed by a ratio of {{ r }}."
    quantities:
      T: {meaning: first temperature, unit: degC}
      T2: {meaning: last temperature, unit: K}
      r: {meaning: pressure ratio, unit: ""}
    given:
      T: 20, 30 degC
      r: 4 to 8
    laws: [{says: So., equation: "T2 = T*r^0.25"}]
    ask: {T2: K}
    example: {given: {T: 26.85 degC, r: 16}, answers: {T2: 600 K}}
"""


@pytest.mark.parametrize("kelvins", ["(T + 273)", "(T + 273.15 [K])", "(273 [K] + T)"])
def test_a_law_may_not_convert_a_temperature_to_kelvins_again(cli, write, kelvins):
    _, run = check(cli, write, GAS.replace("= T*", f"= {kelvins}*"))
    assert (run.status, "T is already in kelvins" in run.err) == (1, True)


def test_c_for_degrees_is_told_to_be_the_coulomb(cli, write):
    _, run = check(cli, write, GAS.replace("30 degC", "30 C"))
    assert "is the coulomb" in run.err
    assert "Write degC." in run.err


@pytest.mark.parametrize(
    ("old", "new"), [("20, 30 degC", "[20 degC, 30 degC]"), ('unit: ""', 'unit: "-"')]
)
def test_a_unit_on_every_item_and_a_dash_for_none_are_read(cli, write, old, new):
    usual, other = (cli("show", write("gas.yaml", t)) for t in (GAS, GAS.replace(old, new)))
    assert (other.status, other.out) == (0, usual.out)


def test_a_described_quantity_that_lacks_its_law_is_told_to_get_one(cli, write):
    law = "  - says: Discharge is volume over time.\n    equation: Q = V/t\n"
    assert "Add the law that finds it" in check(cli, write, STARTER.replace(law, ""))[1].err


@pytest.mark.parametrize(("after", "warned"), [(" m", True), (" measured inside", False)])
def test_a_unit_typed_after_a_placeholder_is_warned_of(cli, write, after, warned):
    _, run = check(cli, write, STARTER.replace("diameter {{ D }}", "diameter {{ D }}" + after))
    assert run.status == 0
    assert ("'m' appears twice" in run.out + run.err) == warned
