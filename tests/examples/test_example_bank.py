"""The tutorial's problems, against textbook formulas worked here in SI."""

import csv
from pathlib import Path

import pytest

import problemsmith as ps

EXAMPLES = Path(__file__).parents[2] / "examples"
BANK = EXAMPLES / "bank"
SEEDS = range(8)
PASCALS_IN_A_PSI = 6894.757


def drawn(problem, seed, **options):
    return ps.load(problem, bank=BANK).variant(seed, **options)


def beam(variant):
    span, width, depth = (variant.given[name].to("m") for name in "Lbh")
    load, modulus = variant.given["w"].to("N/m"), variant.given["E"].to("Pa")
    sag = 5 * load * span**4 / (32 * modulus * width * depth**3)
    return {
        "M": load * span**2 / 8,
        "sigma": 0.75 * load * span**2 / (width * depth**2),
        "delta": sag,
        "stiff": sag <= span / 360,
    }


def circuit(variant):
    """By Millman's theorem, which the template does not use."""
    e1, e2 = (variant.given[name].to("V") for name in ("E_1", "E_2"))
    r1, r2, load = (variant.given[name].to("ohm") for name in ("R_1", "R_2", "R_L"))
    volts = (e1 / r1 + e2 / r2) / (1 / r1 + 1 / r2 + 1 / load)
    return {"I_1": (e1 - volts) / r1, "I_2": (e2 - volts) / r2, "P": volts**2 / load}


def wall(variant):
    given = variant.given
    inner, outer = (given[f"x_{n}"].to("m") / given[f"k_{n}"].to("W/(m*K)") for n in "12")
    warm, cold = given["T_i"].value, given["T_o"].value
    return {
        "dT": warm - cold,
        "Q": given["A"].to("m^2") * (warm - cold) / (inner + outer),
        "T_j": (warm * outer + cold * inner) / (inner + outer),
    }


def verdict(variant, part, typed):
    return variant.grade({part: typed}).parts[part].verdict


@pytest.mark.parametrize("seed", SEEDS)
def test_the_beam_follows_simple_bending_theory(seed):
    variant = drawn("timber-floor-beam", seed)
    expected = beam(variant)
    for name, unit in {"M": "N*m", "sigma": "Pa", "delta": "m"}.items():
        assert variant.answers[name].to(unit) == pytest.approx(expected[name], rel=1e-5)
    assert variant.answers["stiff"].value == expected["stiff"]


@pytest.mark.parametrize("seed", SEEDS)
def test_the_coupled_kirchhoff_laws_agree_with_millmans_theorem(seed):
    variant = drawn("two-battery-circuit", seed)
    found = {name: answer.value for name, answer in variant.answers.items()}
    assert found == pytest.approx(circuit(variant), rel=1e-5)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_wall_conducts_as_two_layers_in_series(seed):
    variant = drawn("insulated-wall", seed)
    found = {name: answer.value for name, answer in variant.answers.items()}
    assert found == pytest.approx(wall(variant), rel=1e-5)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_stress_in_psi_is_converted(seed):
    variant = drawn("timber-floor-beam", seed)
    psi = beam(variant)["sigma"] / PASCALS_IN_A_PSI
    assert verdict(variant, "sigma", f"{psi:.0f} psi") == "correct"
    assert verdict(variant, "sigma", f"{1.1 * psi:.0f} psi") == "incorrect"
    assert verdict(variant, "sigma", f"{psi:.0f}") == "incorrect"


@pytest.mark.parametrize("seed", SEEDS)
def test_a_current_in_milliamperes_is_converted_and_keeps_its_sign(seed):
    variant = drawn("two-battery-circuit", seed)
    milliamperes = 1000 * circuit(variant)["I_2"]
    assert verdict(variant, "I_2", f"{milliamperes:.3g} mA") == "correct"
    assert verdict(variant, "I_2", f"{-milliamperes:.3g} mA") == "incorrect"
    assert verdict(variant, "I_2", f"{milliamperes:.3g} A") == "incorrect"


@pytest.mark.parametrize("seed", SEEDS)
def test_a_temperature_in_fahrenheit_takes_the_offset(seed):
    variant = drawn("insulated-wall", seed)
    celsius = wall(variant)["T_j"]
    assert verdict(variant, "T_j", f"{1.8 * celsius + 32:.1f} °F") == "correct"
    assert verdict(variant, "T_j", f"{celsius + 273.15:.1f} K") == "correct"
    assert verdict(variant, "T_j", f"{1.8 * celsius:.1f} °F") == "incorrect"


@pytest.mark.parametrize("seed", SEEDS)
def test_a_temperature_difference_in_fahrenheit_takes_no_offset(seed):
    variant = drawn("insulated-wall", seed)
    kelvins = wall(variant)["dT"]
    assert verdict(variant, "dT", f"{1.8 * kelvins:.1f} °F") == "correct"
    assert verdict(variant, "dT", f"{kelvins:.0f} °C") == "correct"
    assert verdict(variant, "dT", f"{1.8 * kelvins + 32:.1f} °F") == "incorrect"


def test_the_weaker_battery_charges_in_some_variants_and_discharges_in_others():
    currents = [drawn("two-battery-circuit", seed).answers["I_2"].value for seed in range(30)]
    assert min(currents) < 0 < max(currents)


def test_a_mistake_from_the_instructors_own_library_is_named():
    variant = drawn("timber-floor-beam", 1)
    part = variant.grade({"M": f"{2 * beam(variant)['M']:.0f} N m"}).parts["M"]
    assert (part.verdict, part.mistake) == ("incorrect", "load placed at midspan")


def test_the_reversed_beam_finds_the_load_that_gives_the_stated_sag():
    variant = drawn("timber-floor-beam", 1, find="w")
    span, width, depth, sag = (variant.given[name].to("m") for name in (*"Lbh", "delta"))
    load = 32 * variant.given["E"].to("Pa") * width * depth**3 * sag / (5 * span**4)
    assert variant.answers["w"].to("N/m") == pytest.approx(load, rel=1e-5)


def test_the_bank_passes_a_strict_check(cli):
    run = cli("check", BANK, "--strict", "--variants", 10)
    assert (run.status, run.err) == (0, "")
    assert "6 of 6 files pass." in run.out


def test_the_exam_is_issued_to_everyone_on_the_roster(cli, tmp_path):
    roster, out = EXAMPLES / "roster.csv", tmp_path / "quiz"
    assert cli("exam", EXAMPLES / "exam.yaml", "--roster", roster, "--out", out).status == 0
    with (out / "key.csv").open(encoding="utf-8-sig", newline="") as file:
        issued = {(row["student"], row["problem"]) for row in csv.DictReader(file)}
    problems = ("timber-floor-beam", "two-battery-circuit", "insulated-wall")
    assert issued == {(f"s{number}", name) for number in range(101, 105) for name in problems}
