from decimal import Decimal

import pytest

from generator.language.catalogue import read_catalogue
from generator.language.locale import ENGLISH, Locale
from generator.language.message import Expression, Listed, Message, all_of, one_of
from generator.markup.inline import Maths

COMMA = Locale(",")


@pytest.mark.parametrize(
    ("value", "text", "latex"),
    [
        ("9.81", "9,81", "9{,}81"),
        ("-0.250", "−0,250", "-0{,}250"),
        ("1200", "1200", "1200"),
        ("1.5E+7", "1,5\u00a0×\u00a010⁷", r"1{,}5 \times 10^{7}"),
        ("0.0000125", "1,25\u00a0×\u00a010⁻⁵", r"1{,}25 \times 10^{-5}"),
    ],
)
def test_a_number_is_printed_with_the_readers_decimal_mark(value, text, latex):
    number = Decimal(value)
    assert (COMMA.number(number), COMMA.latex(number)) == (text, latex)
    assert ENGLISH.number(number) == text.replace(",", ".")
    assert ENGLISH.latex(number) == latex.replace("{,}", ".")


@pytest.mark.parametrize(
    ("count", "text"), [(1, "1 mark"), (1.0, "1 mark"), (0, "0 marks"), (1.5, "1,5 marks")]
)
def test_a_count_chooses_the_singular_or_the_plural(count, text):
    assert COMMA.text(Message("marks", count=count)) == text


@pytest.mark.parametrize(
    ("listed", "text"),
    [
        (all_of([]), ""),
        (all_of("A"), "A"),
        (all_of("ABC"), "A, B and C"),
        (one_of("AB"), "A or B"),
        (Listed((0.5, 1.5, 2), "semicolons"), "0,5; 1,5; 2"),
    ],
)
def test_lists_are_worded(listed, text):
    assert COMMA.text(listed) == text


def test_text_stays_as_it_is_but_a_formulas_numbers_take_the_mark():
    assert COMMA.text(Message("read-as", answer="1.5 {answer}")) == "Read as 1.5 {answer}."
    assert COMMA.text(Message("read-as", answer=Expression("0.5*x"))) == "Read as 0,5*x."


def test_maths_passes_through_in_its_place():
    pieces = ENGLISH.pieces(Message("yes-if", test=Maths("a < b")))
    assert pieces == ["The answer is yes if ", Maths("a < b"), "."]


def test_a_catalogue_brings_its_own_rule_for_plurals(write):
    path = write(
        "pl.po",
        r"""
        msgid ""
        msgstr ""
        "Content-Type: text/plain; charset=utf-8\n"
        "Plural-Forms: nplurals=3; plural=(n==1 ? 0 : n>=2 && n<=4 ? 1 : 2);\n"

        msgid "marks"
        msgid_plural "marks"
        msgstr[0] "punkt"
        msgstr[1] "punkty"
        msgstr[2] "punktów"
        """,
    )
    polish = read_catalogue(path)
    words = [polish.pattern(Message("marks", count=count))[0][0] for count in (1, 3, 5)]
    assert words == ["punkt", "punkty", "punktów"]
