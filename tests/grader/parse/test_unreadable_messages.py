from decimal import Decimal

import pytest

from generator.language.locale import Locale
from generator.language.message import Message
from generator.units.table import standard
from grader.parse.amounts import read_amount
from grader.parse.errors import UnreadableError
from grader.parse.formulas import read_formula, spellings
from grader.parse.units import read_unit


def amount(typed):
    return read_amount(typed, ",")


def formula(typed):
    return read_formula(typed, spellings(("x",)), ",")


def constant(typed):
    return read_formula(typed, ())


def power_unit(typed):
    return read_unit(typed, standard().parse("kW"), standard())


def refusal(read, typed):
    with pytest.raises(UnreadableError) as caught:
        read(typed)
    return caught.value


@pytest.mark.parametrize(
    ("read", "typed", "english"),
    [
        (amount, "1" * 301, "This is too long to read. Keep it to 300 characters."),
        (amount, "kW", "This does not start with a number. Write it as in 12.5 kW."),
        (amount, "2·5", "A raised dot between digits has two meanings. Use . or * instead."),
        (amount, "5 e 3", "A spaced e has two meanings. Close it up, as in 1.2e-3."),
        (amount, "+-5", "This reads as plus or minus. Give one answer, and nothing else."),
        (amount, "[1,2]", "This reads as a list. Give one answer, with no brackets round it."),
        (amount, "5;6", "';' cannot be read here. Give one answer, and nothing else."),
        (amount, "1/0", "This divides by zero."),
        (amount, "sqrt(-1)", "This has no real value."),
        (amount, "9^9^9", "This number is too large or too small to work out."),
        (amount, "(1+2", "This cannot be read: a bracket is left open. Add the ')'."),
        (formula, "q", "'q' is not known here. The variables are x."),
        (constant, "q", "'q' is not known here. Use numbers, pi and functions only."),
        (
            formula,
            "log_2(x, x)",
            "This cannot be read: log_2 cannot take 2 argument(s). Check its brackets.",
        ),
        (power_unit, "W" * 61, "The unit is too long to read."),
        (power_unit, "mw", "'mw' could mean MW or mW. Mind the capital letters."),
        (
            power_unit,
            "kilowat",
            "This cannot be read: 'kilowat' is not a known unit. Did you mean 'kilowatt'?",
        ),
        (
            power_unit,
            "qqqq",
            "This cannot be read: 'qqqq' is not a known unit. Check its spelling.",
        ),
        (
            power_unit,
            "W^99",
            "This cannot be read: the unit 'W^99' is too complicated. Write it more simply.",
        ),
        (
            power_unit,
            "W/(",
            "This cannot be read: 'W/(' cannot be read as a unit. "
            "Write units as in kW, m^3/s or J/(kg K).",
        ),
        (
            power_unit,
            "ton",
            "This cannot be read: 'ton' has several sizes. "
            "Write tonne, short ton, long ton or ton of refrigeration.",
        ),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else None,
)
def test_a_refusal_is_made_of_messages_from_the_catalogue(read, typed, english):
    error = refusal(read, typed)
    assert all(isinstance(message, Message) for message in error.messages)
    assert str(error) == english


@pytest.mark.parametrize(
    ("read", "typed", "words"),
    [
        (amount, "kW", "as in 12,5 kW."),
        (amount, "5 e 3", "as in 1,2e-3."),
        (amount, "2·5", "Use , or * instead."),
        (formula, "x 1,5", "missing before '1,5'."),
    ],
)
def test_a_number_in_a_refusal_takes_the_decimal_comma(read, typed, words):
    assert words in Locale(",").sentences(refusal(read, typed).messages)


@pytest.mark.parametrize("typed", ["1.2.3", "1.5e999"])
def test_a_quoted_number_keeps_the_marks_that_were_typed(typed):
    assert f" in {typed} " in Locale(",").sentences(refusal(amount, typed).messages)


@pytest.mark.parametrize(
    ("typed", "digits"),
    [("2.50 kW", "2.50"), ("2/3", "0.6666667"), ("1/4", "0.25"), ("1.20*10^3", "1.20E+3")],
)
def test_an_amount_is_echoed_with_its_own_figures_or_else_up_to_seven(typed, digits):
    assert read_amount(typed).rounded.as_tuple() == Decimal(digits).as_tuple()
