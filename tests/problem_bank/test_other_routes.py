"""Students who subtract two large results, each written to three figures, keep their marks."""

import math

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
