import math

import pytest

import problemsmith as ps

pytestmark = pytest.mark.filterwarnings("ignore::problemsmith.VariantWarning")
PUMP = {"D": "200 mm", "L": "350 mm", "N": "45 rpm", "h_s": "5 m", "h_d": "20 m", "slip": "10 %"}
ROD = {"D": 150, "d_rod": 40, "L": 250, "N": 36, "h_s": 5, "h_d": 15, "Q_a": 4.5}
BEND = {"D": 180, "L": 300, "N": 30, "d_d": 100, "l_d": 28, "h_d": 15, "H_atm": 10.3, "H_sep": 2.5}


@pytest.fixture(scope="module")
def pump():
    """Its keys are 8.247 L/s, 7.422 L/s and 1820 W."""
    return ps.load("single-acting-flow-power").variant(1, given=PUMP)


def verdicts(variant, **typed):
    return [part.verdict for part in variant.grade(typed).parts.values()]


def onward(Q_th):
    Q_a = 0.9 * Q_th
    return {"Q_th": f"{Q_th:.3g}", "Q_a": f"{Q_a:.3g}", "P": f"{9.81 * Q_a * 25:.3g}"}


def test_one_error_is_penalised_once(pump):
    result = pump.grade(onward(9.35))
    assert [part.verdict for part in result.parts.values()] == [
        "incorrect",
        *["follow-through"] * 2,
    ]
    assert (result.marks, result.max_marks) == (3, 5)


def test_the_share_is_configurable(pump):
    assert pump.grade(onward(9.35), follow_through=0.5).marks == 1.5
    assert pump.grade(onward(9.35), follow_through=0).marks == 0


def test_an_answer_is_carried_across_a_blank_and_in_any_unit(pump):
    typed = {"Q_th": "0.00935 m3/s", "P": "2.06 kW"}
    assert verdicts(pump, **typed) == ["incorrect", "blank", "follow-through"]


def test_the_true_key_still_passes_after_an_error(pump):
    assert verdicts(pump, Q_th="9.35", Q_a="7.42", P="1820") == ["incorrect", "correct", "correct"]


def test_an_error_is_not_carried_past_a_right_answer(pump):
    assert verdicts(pump, Q_th="9.35", Q_a="7.42", P="2060")[2] == "incorrect"


def test_a_second_error_is_penalised_too(pump):
    assert verdicts(pump, Q_th="9.35", Q_a="7.9", P="1940") == [
        *["incorrect"] * 2,
        "follow-through",
    ]


def test_a_power_of_ten_is_carried(pump):
    assert verdicts(pump, **onward(8247))[1:] == ["follow-through"] * 2


@pytest.mark.parametrize("planted", [0, -8.25, 1, 1000])
def test_zero_one_or_the_wrong_sign_carries_nothing(pump, planted):
    typed = onward(planted)
    for later in ("Q_a", "P"):
        result = pump.grade({"Q_th": typed["Q_th"], later: typed[later]})
        assert result.marks == 0
        assert result.parts[later].review


@pytest.mark.parametrize(("Q_th", "slip"), [("4.5", "0"), ("4.5e9", "100"), ("7777", "99.9")])
def test_an_answer_that_trivialises_the_next_part_carries_nothing(Q_th, slip):
    variant = ps.load("double-acting-slip-power").variant(1, given=ROD)
    assert variant.grade({"Q_th": Q_th, "slip": slip}).marks == 0


@pytest.mark.parametrize("Q_th", [2.65, 10.2, 5.9])
def test_an_honest_error_is_carried_through_a_difference(Q_th):
    variant = ps.load("double-acting-slip-power").variant(1, given=ROD)
    slip = f"{100 * (Q_th - 4.5) / Q_th:.3g}"
    assert verdicts(variant, Q_th=str(Q_th), slip=slip)[1] == "follow-through"


def test_an_earlier_answer_that_swamps_a_sum_carries_nothing(problem):
    variant = problem("""
        title: Heads
        statement: "{{ a }} and {{ b }}"
        quantities:
          {a: {meaning: a, unit: m}, b: {meaning: b, unit: m},
           x: {meaning: x, unit: m}, y: {meaning: y, unit: m}}
        given: {a: 3 m, b: 20 m}
        laws: [{says: One., equation: x = 4*a}, {says: Two., equation: y = x + b}]
        ask: {x: m, y: m}
    """).variant(1)
    assert verdicts(variant, x="7", y="27")[1] == "follow-through"
    assert verdicts(variant, x="777777", y="777777")[1] == "incorrect"
    assert verdicts(variant, x="0.00007", y="20")[1] == "incorrect"


def test_yes_or_no_follows_a_plausible_number_only():
    variant = ps.load("separation-at-delivery-bend").variant(1, given=BEND)
    head = 10.3 - 13 / 9.81 * 1.8**2 * math.pi**2 * 0.15
    assert variant.answers["H_bend_top"].value == pytest.approx(head)
    assert verdicts(variant, H_bend_top="2.1", separates_top="yes")[2] == "follow-through"
    assert verdicts(variant, H_bend_top="3.1", separates_top="yes")[2] == "incorrect"
    assert verdicts(variant, H_bend_top="0.0007", separates_top="yes")[2] == "incorrect"


@pytest.mark.parametrize(
    ("factor", "expected"), [(1.2, "follow-through"), (0.3, "follow-through"), (-1.2, "incorrect")]
)
def test_a_reversed_problem_is_followed_onward_from_its_first_answer(factor, expected):
    variant = ps.load("single-acting-flow-power").variant(1, find="D")
    bore = float(f"{factor * variant.answers['D'].to('m'):.3g}")
    swept = math.pi / 4 * bore**2 * variant.given["L"].to("m") * variant.given["N"].to("rev/s")
    parts = variant.grade({"D": f"{bore} m", "Q_th": f"{swept:.3g} m3/s"}).parts
    assert (parts["D"].verdict, parts["Q_th"].verdict) == ("incorrect", expected)
    assert variant.grade({"D": f"{bore} m", "Q_th": f"{1.1 * swept} m3/s"}).marks == 0


def test_either_of_two_coupled_laws_carries_a_wrong_answer_on():
    variant = ps.load("more-pumps-in-series").variant(1)
    H0, a, H_st, k, n = (variant.given[name] for name in ("H0", "a", "H_st", "k", "n"))
    Q = float(f"{0.8 * variant.answers['Q_s'].to('m^3/s'):.3g}")
    heads = (n * (H0 - a * Q**2), H_st + k * Q**2, 0.5 * H_st + k * Q**2)
    found = [variant.grade({"Q_s": f"{Q} m3/s", "H_s": f"{H:.3g}"}).parts["H_s"] for H in heads]
    assert [each.verdict for each in found] == ["follow-through", "follow-through", "incorrect"]


def test_a_wrong_formula_is_carried_into_its_decimal_but_a_bare_number_is_not():
    variant = ps.load("double-acting-air-vessel-saving").variant(1)

    def decimal(formula, number):
        return (
            variant.grade({"exact_ratio": formula, "work_ratio": number})
            .parts["work_ratio"]
            .verdict
        )

    assert decimal("5/pi^2", "0.507") == "follow-through"
    assert decimal("5/pi^2", "0.608") == "correct"
    assert decimal("5/pi^2", "0.55") == decimal("0.507", "0.507") == "incorrect"
