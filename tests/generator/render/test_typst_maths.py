"""Formulas are drawn, and compared with the same formulas written in Typst by hand."""

import io
import unicodedata

import pytest
import typst
from hypothesis import given, settings
from hypothesis import strategies as st
from pypdf import PdfReader

from generator.errors import InputError
from generator.markup import maths
from generator.render.pdf import compile_pdf
from generator.render.typst import converted
from generator.render.typstmaths import from_mathml

FONTS = typst.Fonts(include_system_fonts=False)
PAGE = "#set page(width: auto, height: auto, margin: 1em)\n"


def drawn(markup):
    source = f"{PAGE}$ {markup} $".encode()
    return typst.Compiler(source, font_paths=FONTS).compile(format="png", ppi=200)


def printed(latex):
    pdf = compile_pdf(f"{PAGE}${converted(maths.checked(latex))}$", system_fonts=False)
    text = PdfReader(io.BytesIO(pdf)).pages[0].extract_text()
    return "".join(unicodedata.normalize("NFKC", text).split())


@pytest.mark.parametrize(
    ("latex", "by_hand"),
    [
        (r"{} = -69.11\ \mathrm{m^{3}}", "= -69.11 thick upright(m^3)"),
        (r"\frac{a + b}{2\,c} \quad \sqrt{x} \; \sqrt[3]{y}", "(a+b)/(2 thin c) quad √x thick ∛y"),
        (r"\Delta \eta \epsilon \varepsilon \phi", "Delta eta epsilon.alt epsilon phi.alt"),
        (r"h_{f1}' + V_{w,2}'' + x_1^2", "h'_(f 1) + V''_(w,2) + x_1^2"),
        (r"{x^2}^3 + {x_a}_b", "attach(x^2, t: 3) + attach(x_a, b: b)"),
        (r"19^\circ + 20\ {}^{\circ}\mathrm{C}", "19 degree + 20 thick degree upright(C)"),
        (r"2\sin^2\theta \, \tan\left(x\right)", "2 sin^2 theta thin tan(x)"),
        (r"2\operatorname{sgn} x + \log_{10} y", '2 op("sgn") x + log_10 y'),
        (r"\lim_{x \to 0} \sum_a^b \int_0^1 x", "lim_(x -> 0) sum_a^b integral_0^1 x"),
        (r"2\mathrm{min}", "2 upright(m i n)"),
        (r"\mathbf{F2} \mathit{ab} V_\text{max}", 'upright(bold(F 2)) a b V_"max"'),
        (r"\dot V \ddot x \hat n \vec F", "dot(V) dot.double(x) hat(n) arrow(F)"),
        (r"\bar v^2 \overline{AB}", "overline(v)^2 overline(A B)"),
        (r"(\frac{a}{b})^2 \left[\frac{a}{b}\right]", "(a/b)^2 [a/b]"),
        (r"\left|\frac{a}{b}\right| \left.\frac{a}{b}\right|_0", "abs(a/b) lr(a/b |)_0"),
        (r"2|x|", "2|x|"),
        (r"a \ldots b \cdots c", "a ... b dots.c c"),
    ],
)
def test_a_formula_looks_as_it_would_if_written_in_typst(latex, by_hand):
    assert drawn(converted(maths.checked(latex))) == drawn(by_hand)


@pytest.mark.parametrize(
    ("around", "by_hand"),
    [
        ("{}", "{}"),
        ("<mfrac>{0}{0}</mfrac>", "({0})/({0})"),
        ("<msqrt>{}</msqrt>", "sqrt({})"),
        ("<mroot>{0}{0}</mroot>", "root({0}, {0})"),
        ("<msubsup><mi>x</mi>{0}{0}</msubsup>", "x_({0})^({0})"),
    ],
)
def test_a_decimal_comma_has_no_space_after_it(around, by_hand):
    markup = from_mathml(f"<math>{around.format('<mn>9,81</mn>')}</math>")
    assert drawn(markup) == drawn(by_hand.format(r"9 \, #h(0pt) 81"))


def test_a_comma_between_two_things_has_a_space_after_it():
    assert drawn(converted("9, 81")) == drawn("9, 81") != drawn(r"9 \, #h(0pt) 81")


@pytest.mark.parametrize(
    ("latex", "text"),
    [
        ("pi + sqrt(x) + sys.version", "pi+sqrt(x)+sys.version"),
        (r"\mathrm{std.read(a)} \mathit{eval(b)}", "std.read(a)eval(b)"),
        ("a // b /* c */ d", "a//b/∗c∗/d"),
        ("a -> b != c <= d", "a−>b!=c<=d"),
        (r"\frac{a, b; c}{size: ..d}", "a,b;csize:..d"),
        (r"\frac{(a}{b]} )", "(ab])"),
        (r"\text{a) // b} \operatorname{c), d} x", "a)//bc),dx"),
    ],
)
def test_what_would_be_code_in_typst_is_printed(latex, text):
    assert printed(latex) == text


_SIGNS = [*"ax1.,;:!?'|/*+-=<>()[]", "", r"\%", r"\,", r"\ ", r"\sin ", r"\sum ", r"\circ "]
_SHAPES = [
    *("{%s}{%s}", "%s%s", "{%s}^{%s}", "{%s}_{%s}", r"\frac{%s}{%s}", r"\sqrt[%s]{%s}"),
    *(r"\left(%s\right]%s", r"\left.%s\right|%s", r"\left(%s\right)%s", r"\lim_{%s}%s"),
    *(rf"\{name}{{%s}}%s" for name in maths.WITH_ARGUMENT),
]
_FORMULAS = st.recursive(
    st.sampled_from(_SIGNS),
    lambda inner: st.builds(str.__mod__, st.sampled_from(_SHAPES), st.tuples(inner, inner)),
    max_leaves=10,
)


@settings(max_examples=300)
@given(_FORMULAS)
def test_any_formula_that_is_allowed_can_be_set(latex):
    try:
        maths.checked(latex)
    except InputError:
        return
    assert compile_pdf(f"${converted(latex)}$", system_fonts=False)
