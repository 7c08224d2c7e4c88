from decimal import Decimal

import pytest

from generator.expr.formula import Formula, Relation
from generator.expr.latex import ANGLE, Printer
from generator.expr.layout import Slot, filled
from generator.language.locale import ENGLISH, Locale
from generator.markup import maths
from generator.units.unit import ONE

COMMA = Locale(",")


def by_name(name, _unit):
    return name


def printed(text, locale=ENGLISH, degrees=False):
    return maths.checked(Printer(by_name, locale, degrees=degrees).print(Formula.parse(text).tree))


def laid_out(text, locale=ENGLISH):
    printer = Printer(lambda name, _: Slot(name, ONE), locale, numbers=True)
    return printer.lay_out(Formula.parse(text).tree)


def with_numbers(layout, values, locale=ENGLISH):
    return maths.checked(filled(layout, lambda slot: locale.latex(Decimal(values[slot.name]))))


@pytest.mark.parametrize(
    ("text", "latex"),
    [
        ("b*a", r"b \, a"),
        ("a*2", r"a \times 2"),
        ("2*pi*r", r"2\pi \, r"),
        ("2*(a/b)", r"2 \times \frac{a}{b}"),
        ("a - (b - c)", r"a - \left(b - c\right)"),
        ("a*-b", r"a \, \left(-b\right)"),
        ("(a + b)/c", r"\frac{a + b}{c}"),
        ("a/b/c", r"\frac{a}{b \, c}"),
        ("(a*b)^2", r"\left(a \, b\right)^{2}"),
        ("a^(3/4)", r"a^{3/4}"),
        ("10.3 [m]", r"10.3\ \mathrm{m}"),
        ("2e-7", r"2 \times 10^{-7}"),
        ("sqrt(a + b)", r"\sqrt{a + b}"),
        ("abs(a)", r"\left|a\right|"),
        ("sin(a)^2", r"\sin^{2} a"),
        ("sin(a)*r", r"\sin a \cdot r"),
        ("cos(a + b)", r"\cos\left(a + b\right)"),
        ("atan(a)", r"\arctan\left(a\right)"),
        ("log10(a)", r"\log_{10}\left(a\right)"),
        ("sech(a)", r"\operatorname{sech}\left(a\right)"),
        ("max(a, 1.5)", r"\max\left(a, 1.5\right)"),
        ("diff(a*t, t)", r"\frac{\mathrm{d}\left(a \, t\right)}{\mathrm{d}t}"),
        ("integral(a + t, t, 0, b)", r"\int_{0}^{b} \left(a + t\right) \, \mathrm{d}t"),
    ],
)
def test_a_formula_is_printed_as_a_textbook_would(text, latex):
    assert printed(text) == latex


def test_a_chain_of_comparisons_is_printed_with_its_signs():
    assert Printer(by_name).relation(Relation.parse("0 < a <= b != c")) == r"0 < a \le b \ne c"


def test_pi_is_printed_in_degrees_only_inside_an_angle():
    latex = printed("pi*sin(pi/2 - a)", degrees=True)
    assert latex == r"\pi \, \sin\left(90^{\circ} - a\right)"


def test_a_leaf_is_told_the_unit_that_the_law_wants():
    asked = {}

    def leaf(name, unit):
        asked[name] = unit
        return name

    Printer(leaf).print(Formula.parse("N/[rpm] + sin(a) + b").tree)
    assert asked == {"N": "rpm", "a": ANGLE, "b": None}


@pytest.mark.parametrize(
    ("text", "latex"),
    [
        ("9.81*a", r"9{,}81 \, a"),
        ("a*0.5", r"a \times 0{,}5"),
        ("2.5e-7", r"2{,}5 \times 10^{-7}"),
        ("1.5^2", r"1{,}5^{2}"),
        ("a^(1/1.4)", r"a^{1/1{,}4}"),
        ("max(a, 1.5)", r"\max\left(a; 1{,}5\right)"),
        ("sin(pi/8)", r"\sin\left(22{,}5^{\circ}\right)"),
    ],
)
def test_every_number_takes_the_locales_decimal_comma(text, latex):
    assert printed(text, COMMA, degrees=True) == latex


def test_a_layout_has_a_slot_for_each_value():
    assert laid_out("a/b") == (r"\frac{", Slot("a", ONE), "}{", Slot("b", ONE), "}")


def test_a_layout_without_slots_is_plain_text():
    assert laid_out("2*3") == r"2 \times 3"


@pytest.mark.parametrize(
    ("text", "b", "latex"),
    [
        ("a*b", "3", r"2 \times 3"),
        ("a*b", "-3", r"2 \times \left(-3\right)"),
        ("b*a", "-3", r"-3 \times 2"),
        ("a - b", "-3", r"2 - \left(-3\right)"),
        ("-b", "-3", r"-\left(-3\right)"),
        ("a/b", "-3", r"\frac{2}{-3}"),
        ("sin(b)", "-3", r"\sin \left(-3\right)"),
        ("b^2", "0.3", r"0.3^{2}"),
        ("b^2", "-3", r"\left(-3\right)^{2}"),
        ("b^2", "3e-6", r"\left(3 \times 10^{-6}\right)^{2}"),
        ("a*b", "3e8", r"2 \times 3 \times 10^{8}"),
        ("a + b", "-3e8", r"2 + \left(-3 \times 10^{8}\right)"),
    ],
)
def test_a_value_is_bracketed_only_where_it_would_be_misread(text, b, latex):
    assert with_numbers(laid_out(text), {"a": "2", "b": b}) == latex


@pytest.mark.parametrize(
    ("b", "latex"),
    [
        ("0.3", r"0{,}5 \times 0{,}3^{2}"),
        ("-0.3", r"0{,}5 \times \left(-0{,}3\right)^{2}"),
        ("1.5e-6", r"0{,}5 \times \left(1{,}5 \times 10^{-6}\right)^{2}"),
    ],
)
def test_a_decimal_comma_alone_brings_no_brackets(b, latex):
    assert with_numbers(laid_out("0.5*b^2", COMMA), {"b": b}, COMMA) == latex
