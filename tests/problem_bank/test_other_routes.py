"""Students of the bank's problems who take another route than the plan's are marked fairly."""

import math
import warnings

import pytest

import problemsmith as ps

pytestmark = pytest.mark.slow


def written(number):
    return float(f"{number:.3g}")


def coupling(given):
    power_in = 2 * math.pi * given["N_p"].to("rpm") / 60 * given["T_p"].to("N*m") / 1000
    power_out = written(power_in) * (1 - given["S"].to("%") / 100)
    return {"P_p": written(power_in), "P_h": written(power_in) - written(power_out)}


def slip_from_the_coefficient(given):
    area = written(math.pi * given["D"].to("m") ** 2 / 4)
    swept = written(area * given["L"].to("m") * given["N"].to("rpm") / 60)
    coefficient = written(given["Q_a"].to("m^3/s") / swept)
    return {"Cd": coefficient, "slip": 100 * (1 - coefficient)}


def gain_as_a_difference_of_lifts(given):
    u = written(math.pi * given["D2"].to("m") * given["N"].to("rpm") / 60)
    flow, angle = given["Vf"].to("m/s"), given["beta2"].to("rad")
    whirl = written(u - flow / math.tan(angle))
    head, speed = written(u * whirl / 9.81), written(math.hypot(whirl, flow))
    slowed = written(speed * given["k_d"].to("%") / 100)
    before, after = (written(head - written(v**2 / 19.62)) for v in (speed, slowed))
    return {"H_lift": before, "H_gain": after - before}


@pytest.mark.parametrize(
    ("name", "student"),
    [
        ("fluid-coupling-oil-cooling", coupling),
        ("discharge-coefficient-from-measured-delivery", slip_from_the_coefficient),
        ("measured-delivery-full-slip-audit", slip_from_the_coefficient),
        ("static-lift-gain-from-diffuser", gain_as_a_difference_of_lifts),
    ],
)
def test_the_route_by_subtraction_loses_no_marks(name, student):
    problem, lost = ps.load(name), []
    for seed in range(50):
        variant = problem.variant(seed)
        typed = {part: f"{value:.3g}" for part, value in student(variant.given).items()}
        parts = variant.grade(typed).parts
        lost += [(seed, part) for part in typed if parts[part].marks < parts[part].max_marks]
    assert lost == []


def verdicts(name, given, **typed):
    with warnings.catch_warnings(action="ignore", category=ps.VariantWarning):
        parts = ps.load(name).variant(1, given=given).grade(typed).parts
    return [parts[part].verdict for part in typed]


def test_a_coefficient_follows_from_a_wrong_slip_as_that_was_echoed():
    given = {"D": "300 mm", "L": "400 mm", "N": "45 rpm", "H_st": "20 m", "Q_a": "0.019 m^3/s"}
    found = verdicts("discharge-coefficient-from-measured-delivery", given, slip="0.4", Cd="0.996")
    assert found == ["incorrect", "follow-through"]


def test_an_angle_follows_from_a_wrong_speed_by_the_sine_and_not_the_plans_tangent():
    given = {"N": "900 rpm", "D2": "450 mm", "D1": "200 mm", "beta2": "30 deg", "Vf": "4 m/s"}
    angle = f"{math.degrees(math.asin(4 / 17.2)):.3g}"
    found = verdicts("inlet-angle-and-outlet-velocity", given, V2="17.2", alpha2=angle)
    assert found == ["incorrect", "follow-through"]


def test_a_copied_static_lift_does_not_follow_from_a_tiny_discharge():
    given = {"H0": "50 m", "a": 4000, "H_st": "30 m", "k": 5000, "eta": "75 %"}
    assert verdicts("operating-point-from-two-curves", given, Q="3", H="30") == ["incorrect"] * 2


@pytest.mark.filterwarnings("ignore::problemsmith.VariantWarning")
def test_a_sum_of_two_givens_is_not_put_down_to_a_mistake_that_comes_near_it():
    """With the acceleration ignored, the head at the foot of the pipe is 10 m + 14 m."""
    given = {"D": 190, "L": 280, "N": 27, "d_d": 125, "l_d": 35, "h_d": 14, "H_atm": 10}
    variant = ps.load("separation-at-delivery-bend").variant(1, given=given)
    result = variant.grade({"H_bend_foot": "24"}).parts["H_bend_foot"]
    assert (result.marks, result.mistake) == (0, None)
