import re

import pytest

import problemsmith as ps

pytestmark = pytest.mark.filterwarnings("ignore::problemsmith.VariantWarning")
IMPELLER = {
    "D2": 30,
    "D1": 15,
    "beta1": 30,
    "beta2": 25,
    "N": 1450,
    "b2": 2,
    "eta_m": 82,
    "eta_o": 76,
}


def worked(name, **given):
    return " ".join(ps.load(name).variant(1, given=given).to_text(solution=True).split())


def test_the_data_are_visibly_converted():
    text = worked("impeller-work-head-power", **IMPELLER)
    for conversion in ("1450 rpm = 24.17 rev/s", "30 cm = 0.3 m", "82 % = 0.82"):
        assert conversion in text


def test_a_step_gives_the_law_its_rearrangement_the_numbers_and_the_result():
    step = (
        "η_o = (ρ g Q H)/P ⇒ P = (ρ g Q H)/η_o = (1000 × 9.81 × 0.1239 × 16.52)/0.76 "
        "= 26430 W = 26.43 kW"
    )
    assert step in worked("impeller-work-head-power", **IMPELLER)


def test_a_quadratic_is_shown_with_its_rejected_root():
    text = worked("diameter-and-width-for-duty", N=900, Q=0.3, H=25, Vf=3, eta_m=82, beta2=25)
    assert "u_2² − 6.434 u_2 − 299.1 = 0" in text
    assert (
        "The root u_2 = −14.37 m/s is rejected: the blade speed at outlet cannot be negative"
        in text
    )


def test_the_smaller_positive_root_of_the_cubic_is_rejected_with_its_reason():
    book = {"Ns": 0.06, "H_lift": 30, "Q": 50, "d_pipe": 15, "L_pipe": 55, "f": 0.02, "K_minor": 4}
    text = worked("diameter-from-specific-speed", **book, beta2=120, k_b=0.1, blockage=6, eta_m=80)
    assert re.search(r"root D_2 = 0\.015[34]\d m is rejected: it would give V_f = 7\d\d", text)


def test_an_empirical_law_takes_its_own_units():
    text = worked("specific-speed-per-stage", n_stages=6, Q=120, H=510, N=1450)
    assert "(1450 × √0.12)/(85^0.75) = 17.94" in text
    assert "rev/s" not in text


def test_a_question_holds_no_key():
    variant = ps.load("impeller-work-head-power").variant(1, given=IMPELLER)
    for text in (variant.to_text(), variant.to_html(), variant.to_latex(), str(variant.to_dict())):
        assert not re.search(r"197\.6|16\.52|26\.43", text)


@pytest.mark.parametrize("problem", ps.problems(), ids=lambda problem: problem.id)
@pytest.mark.slow
def test_no_solution_shows_the_machinery(problem):
    text = problem.variant(1).to_text(solution=True)
    assert not re.search(r"\d\.\d{9}|\*|\b(eta|beta|omega|theta|rho|nan|inf)(\b|_)|[{}\\]", text)
