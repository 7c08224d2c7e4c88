import math

import pytest

import problemsmith as ps

pytestmark = pytest.mark.slow


@pytest.fixture
def solved(problem):
    """Solves laws in pure numbers, with a = 2, b = 3 and c = 5."""

    def solve(*laws, require=(), signed="", ask="x"):
        names = [
            n
            for n in "abcxyz"
            if n in "abc" or any(n in law.replace("exp", "").replace("max", "") for law in laws)
        ]
        described = ", ".join(
            f'{n}: {{meaning: number {n}, unit: "", signed: {n in signed}}}' for n in names
        )
        stated = ", ".join(f'{{says: So., equation: "{law}"}}' for law in laws)
        return problem(f"""
            title: Algebra
            statement: "{{{{ a }}}}, {{{{ b }}}}, {{{{ c }}}}"
            quantities: {{{described}}}
            given: {{a: 2, b: 3, c: 5}}
            laws: [{stated}]
            require: {list(require)}
            ask: {{{ask}: {{tolerance: 20%}}}}
        """).variant(1)

    return solve


@pytest.mark.parametrize(
    ("laws", "x"),
    [
        (["c = a - b/x + c"], 1.5),
        (["c = a*(b - x)"], 0.5),
        (["a/c = (x - b)/x"], 5),
        (["c = sqrt(x + a)"], 23),
        (["x = a/50 [%]"], 4),
        (["c = a*x^0.75"], 2.5 ** (4 / 3)),
        (["c = a*exp(x/b)"], 3 * math.log(2.5)),
        (["c = a^x"], math.log2(5)),
        (["a = ln(x/b)"], 3 * math.e**2),
        (["a = log10(x)"], 100),
        (["tan(x) = a/b"], math.atan(2 / 3)),
        (["tan(x) = (a - c)/b"], 0.75 * math.pi),
        (["a*x^2 + b*x = c"], 1),
        (["x^3 + x = a*c"], 2),
        (["x*exp(x) = a*exp(a)"], 2),
        (["c*sqrt(x) = a*sqrt(x) + b*a"], 4),
        (["c + a = max(x, b)"], 7),
        (["x + y = c", "a*x - y = 1"], 2),
        (["x + y + z = c + 4", "x + 2*y - z = 4", "a*x - y + z = c"], 2),
        (["x*y = a*b", "y = x + 1"], 2),
        (["z^2 = x^2 + y^2", "y = x + 1", "z = c"], 3),
    ],
    ids=str,
)
def test_the_unknown_is_found_however_the_laws_hold_it(solved, laws, x):
    assert solved(*laws).answers["x"].value == pytest.approx(x, rel=1e-9)


def test_two_admissible_roots_are_an_error_until_a_condition_picks_one(solved):
    with pytest.raises(ps.InputError, match="more than one possible value"):
        solved("x^2 - c*x + a*b = 0")
    variant = solved("x^2 - c*x + a*b = 0", require=["x > 2.5"])
    assert variant.answers["x"].value == 3
    assert "The root x = 2 is rejected: the problem needs x > 2.5" in variant.to_text(solution=True)


def test_a_signed_unknown_may_take_the_negative_root(solved):
    assert solved("x^2 = a + 7", signed="x", require=["x < 0"]).answers["x"].value == -3


@pytest.mark.parametrize("law", ["sqrt(x) = a - c", "x^2 + c = a", "abs(x) = a - b"])
def test_a_root_that_only_squaring_brings_in_is_no_answer(solved, law):
    with pytest.raises(ps.InputError, match="no real value"):
        solved(law)


def test_laws_that_say_the_same_thing_are_refused(solved):
    with pytest.raises(ps.InputError, match="cannot be found"):
        solved("x + y = a", "2*x + 2*y = 2*a")
