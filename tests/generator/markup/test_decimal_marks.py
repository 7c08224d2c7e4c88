import pytest

from generator.language.locale import Locale
from generator.markup import prose
from generator.markup.decimal_marks import may_be_thousands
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
        ("Air weighs 1.225 kg/m³. Use 9.807 for g.", "Air weighs 1,225 kg/m³. Use 9,807 for g."),
        ("Take 0.5, or .75 when wet.", "Take 0,5, or 0,75 when wet."),
        ("a plate of 1.5x2.5 m", "a plate of 1,5x2,5 m"),
        ("within [0.1,0.9], through (1, 2.5)", "within [0,1; 0,9], through (1; 2,5)"),
        ("Table 3.2 gives 0.45", "Table 3.2 gives 0,45"),
    ],
)
def test_an_authors_typed_numbers_take_the_readers_mark(typed, printed):
    assert plain_line(prose.phrase(typed, locale=COMMA)) == printed
    assert plain_line(prose.phrase(typed)) == typed.strip("*")


@pytest.mark.parametrize(
    "typed",
    [
        "by equations (3.2) and (3.4), sections 2.1–2.3 and Tabelle 4.1",
        "from 9.30 am",
        "the points (1, 2) and (3,4)",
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


def test_every_decimal_in_maths_takes_the_mark():
    line = prose.phrase(r"$g=9.807, x \in [0.1,0.9]$", locale=COMMA)
    assert line == (Maths(r"g=9{,}807, x \in [0{,}1; 0{,}9]"),)


def test_numbers_that_may_hold_a_thousands_separator_are_found():
    text = "1,250 kg or 1.250 kg, but not 1.225, 0.250, 1250, 1,250,000 or 1,250.50"
    assert may_be_thousands(text) == ["1,250", "1.250"]
