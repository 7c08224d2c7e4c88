import pytest

from generator.language.locale import Locale
from generator.markup import prose
from generator.markup.inline import Maths
from generator.markup.maths import mathml
from generator.markup.plain import plain_line

COMMA = Locale(",")


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        ("It is 0.85 of 12.5 m.", "It is 0,85 of 12,5 m."),
        ("a drop of 0.125 m, or 1234.567 mm", "a drop of 0,125 m, or 1234,567 mm"),
        ("It ends at 2.5.", "It ends at 2,5."),
        ("**2.5 kW**", "2,5 kW"),
    ],
)
def test_an_authors_typed_numbers_take_the_readers_mark(typed, printed):
    assert plain_line(prose.phrase(typed, locale=COMMA)) == printed
    assert plain_line(prose.phrase(typed)) == typed.strip("*")


@pytest.mark.parametrize(
    "typed",
    [
        "eine Masse von 1.250 kg",
        "it costs 1.250,50 in all",
        "it costs 1,250.50 in all",
        "see Table 3.2, Fig. 4.1 and § 2.3",
        "due on 14.3.2031",
        "steel of grade S2.5",
        "type `0.5`",
    ],
)
def test_a_point_that_may_be_no_decimal_mark_is_left_alone(typed):
    assert plain_line(prose.phrase(typed, locale=COMMA)) == typed.replace("`", "")


def test_a_comma_in_maths_is_braced_and_stays_within_one_number():
    line = prose.phrase(r"$0.5 v^{1.75} \text{ by 3.2}$", locale=COMMA)
    assert line == (Maths(r"0{,}5 v^{1{,}75} \text{ by 3.2}"),)
    assert mathml("2{,}5^{2}") == "<math><msup><mn>2,5</mn><mn>2</mn></msup></math>"
