import json
import math
import os
import subprocess
import sys
from collections import Counter
from itertools import pairwise

import pytest

import problemsmith as ps
from generator import seeded
from generator.draw import names

GAP = """
    title: Gap
    statement: "{{ a }} and {{ b }}"
    quantities:
      a: {meaning: first, unit: m}
      b: {meaning: second, unit: m}
      x: {meaning: round, unit: m}
      y: {meaning: gap, unit: m, signed: yes}
    given: {a: 1 to 9 m step 0.1, b: 1 to 30 m step 0.1}
    laws:
      - {says: Round., equation: x = pi*a}
"""


def test_a_draw_is_the_start_of_a_sha_256():
    assert seeded.integer("abc") == 0xBA7816BF8F01CFEA  # the test vector of FIPS 180


def test_a_seed_gives_the_same_variant_in_a_fresh_process_that_plans_afresh(tmp_path):
    name = "diameter-from-specific-speed"
    command = [
        sys.executable,
        "-m",
        "problemsmith",
        "show",
        name,
        "--seed",
        "7",
        "--format",
        "json",
    ]
    settings = os.environ | {"PYTHONHASHSEED": "123", "PROBLEMSMITH_CACHE": str(tmp_path)}
    there = subprocess.run([*command, "--solution"], capture_output=True, check=True, env=settings)
    assert json.loads(there.stdout) == ps.load(name).variant(seed=7).to_dict(solution=True)


def test_faker_affects_no_number(monkeypatch):
    problem = ps.load("single-acting-flow-power")
    before = problem.variant(5)
    monkeypatch.setattr(names, "faked", lambda wanted, *_: dict.fromkeys(wanted, "<Else> *where*"))
    after = problem.variant(5)
    assert "&lt;Else&gt; *where*" in after.to_html()
    assert (after.given, after.answers) == (before.given, before.answers)


@pytest.mark.parametrize("seed", range(5))
def test_keys_come_from_a_measured_given_as_it_is_printed(seed):
    variant = ps.load("double-acting-slip-power").variant(seed)
    D, d, L, Q = (
        variant.given[n].to(u)
        for n, u in [("D", "m"), ("d_rod", "m"), ("L", "m"), ("Q_a", "m^3/s")]
    )
    swept = math.pi / 4 * (2 * D**2 - d**2) * L * variant.given["N"].to("rev/s")
    assert float(f"{Q:.3g}") == Q
    assert variant.answers["slip"].value == pytest.approx(100 * (1 - Q / swept), rel=1e-8)


def test_fixed_givens_are_solved_outside_their_ranges_with_a_warning():
    given = {"D": "1 m", "L": "0.1 m", "N": "1 Hz", "h_s": 0, "h_d": "10 m", "slip": "0 %"}
    with pytest.warns(ps.VariantWarning, match="D is outside its range.*is not met"):
        variant = ps.load("single-acting-flow-power").variant(given=given)
    assert variant.answers["P"].to("kW").value == pytest.approx(9.81 * math.pi / 4)


def test_one_given_can_be_fixed_while_the_rest_are_drawn():
    variants = [
        ps.load("single-acting-flow-power").variant(s, given={"D": "20 cm"}) for s in range(9)
    ]
    assert {str(variant.given["D"]) for variant in variants} == {"20 cm"}
    assert all(240 <= variant.given["L"] <= 400 for variant in variants)


def test_values_drawn_together_stay_in_their_row(problem):
    loaded = problem("""
        title: Tank
        statement: "{{ liquid }} of {{ d }}, {{ V }}"
        quantities:
          {d: {meaning: density, unit: kg/m^3}, V: {meaning: volume, unit: m^3},
           m: {meaning: mass, unit: kg}}
        given: {V: 1 to 9 m^3}
        together:
          liquids: [{liquid: brine, d: 1190 kg/m^3}, {liquid: petrol, d: 720 kg/m^3}]
        laws: [{says: So., equation: m = d*V}]
        ask: {m: kg}
    """)
    variants = [loaded.variant(seed) for seed in range(20)] + [loaded.variant(1, given={"d": 720})]
    rows = {(variant.to_text().split()[0], variant.given["d"].value) for variant in variants}
    assert rows == {("brine", 1190), ("petrol", 720)}


def share(key):
    return round((key.high - key.value) / abs(key.value), 9)


def test_a_fair_tolerance_widens_with_cancellation_and_stays_within_its_limits(problem):
    loaded = problem(GAP + "      - {says: Gap., equation: y = b - x}\n    ask: {x: m, y: m}")
    variants = [loaded.variant(seed) for seed in range(300)]
    assert {share(variant.answers["x"]) for variant in variants} == {0.01}
    assert 0.03 < max(share(variant.answers["y"]) for variant in variants) <= 0.05
    for variant in variants:
        rough = variant.given["b"] - float(f"{3.14 * variant.given['a']:.3g}")
        assert variant.grade({"y": f"{rough:.3g}"}).marks == 1


def test_an_authors_tolerance_is_kept_exactly_even_if_no_draw_is_fair_to_it(problem):
    text = GAP + "      - {says: Sum., equation: y = x + b}\n"
    assert share(problem(text + "    ask: {x: {tolerance: 2%}}").variant(1).answers["x"]) == 0.02
    with pytest.warns(ps.VariantWarning, match="three-figure working can miss x"):
        strict = problem(text + "    ask: {x: {tolerance: 0.01%}}").variant(1)
    assert share(strict.answers["x"]) == 0.0001


def test_a_key_that_is_always_zero_needs_an_absolute_tolerance(problem):
    text = GAP + "      - {says: Nil., equation: y = x - pi*a}\n"
    with pytest.raises(ps.InputError, match="needs an absolute"):
        problem(text + "    ask: {y: m}").variant(1)
    variant = problem(text + "    ask: {y: {tolerance: 0.5}}").variant(1)
    assert variant.grade({"y": "0"}).marks == 1


def test_a_draw_on_which_a_mistake_would_pass_is_redrawn(problem):
    law = "{says: Sum., equation: y = x + b, mistakes: [{equation: y = 2*x, feedback: No.}]}"
    loaded = problem(GAP + f"      - {law}\n    ask: {{y: m}}")
    for variant in map(loaded.variant, range(300)):
        assert variant.grade({"y": math.tau * variant.given["a"]}).marks == 0


def test_a_mistake_that_no_draw_exposes_is_reported_and_does_not_block(cli, write):
    law = (
        "{says: Sum., equation: y = x + b, mistakes: [{equation: y = 1.001*x + b, feedback: No.}]}"
    )
    run = cli(
        "check", write("gap.yaml", GAP + f"      - {law}\n    ask: {{y: m}}"), "--variants", 2
    )
    assert (run.status, "exposed by few draws or none" in run.err) == (0, True)


@pytest.mark.parametrize("name", ["single-acting-flow-power", "double-acting-slip-power"])
def test_the_keys_rank_among_its_options_is_even_and_the_options_are_apart(name):
    problem, ranks = ps.load(name), Counter()
    for seed in range(200):
        data = problem.variant(seed, choices=4).to_dict(solution=True)
        for part, key in data["answers"].items():
            ranks[key["value"]] += 1
            values = [float(text.split("\u00a0")[0]) for text in data["parts"][part]["options"]]
            assert all(high > 1.06 * low for low, high in pairwise(values))
    assert sum((count - 150) ** 2 / 150 for count in ranks.values()) < 16.3  # χ², 3 d.f., 0.1 %
    assert set(ranks) == set("ABCD")


def test_a_celsius_answer_that_is_worked_in_kelvins_has_room_for_their_rounding(problem):
    loaded = problem("""
        title: Warming
        statement: "{{ T1 }} by {{ k }}"
        quantities:
          T1: {meaning: start, unit: degC}
          T2: {meaning: end, unit: degC}
          k: {meaning: ratio, unit: ""}
        given: {T1: 0 to 30 degC step 1, k: 1.02 to 1.2 step 0.01}
        laws: [{says: So., equation: T2 = k*T1}]
        ask: {T2: degC}
    """)
    for variant in map(loaded.variant, range(100)):
        kelvins = round(variant.given["k"] * (variant.given["T1"] + 273))
        assert variant.grade({"T2": kelvins - 273}).marks == 1
        assert variant.grade({"T2": f"{kelvins} K"}).marks == 1
