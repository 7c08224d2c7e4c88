"""The working of a step that has no short closed form: a polynomial, or a numerical search."""

from collections.abc import Sequence
from functools import partial

from generator import decimals
from generator.expr.formula import Relation
from generator.expr.latex import Printer
from generator.expr.layout import Layout, row
from generator.language.locale import Locale
from generator.language.message import Listed, Message
from generator.markup.blocks import Block, Paragraph, Working
from generator.markup.inline import Maths
from generator.model.notation import Notation, VariantNotation
from generator.model.plan import Step
from generator.plan.dust import without_dust
from generator.wording.draft import Draft
from generator.wording.lines import chain

_NAMED_DEGREES = {
    1: Message("this-is-linear"),
    2: Message("this-is-a-quadratic"),
    3: Message("this-is-a-cubic"),
}


def polynomial(step: Step, notation: VariantNotation) -> list[Block]:
    """None of it can be drafted, since even the degree depends on the variant's numbers."""
    found = [without_dust(form)(notation.values) for form in step.forms]
    while found[0] == 0:
        found.pop(0)
    monic = [coefficient / found[0] for coefficient in found]
    degree = len(monic) - 1
    lead = _NAMED_DEGREES.get(degree, Message("this-is-of-degree", degree=degree))
    equation = _polynomial(notation.symbol(step.unknown), monic, notation.locale)
    blocks: list[Block] = [Paragraph(notation.line(lead), leads=True), Working((equation,))]
    if degree > 2:
        return [*blocks, _solved_numerically(notation), *_result(step.unknown, [], notation)]
    root = notation.values[step.unknown]
    formula = [_quadratic_root(monic[1], monic[2], root, notation.locale)] if degree == 2 else []
    return [*blocks, *_result(step.unknown, formula, notation)]


def searched(step: Step, notation: Notation) -> Draft:
    equation = _with_numbers(step.equation, [step.unknown], notation)
    return [
        Paragraph(notation.line(Message("with-the-numbers-put-in")), leads=True),
        lambda variant: [Working((variant.fill(equation),))],
        _solved_numerically(notation),
        partial(_result, step.unknown, []),
    ]


def searched_together(step: Step, notation: Notation) -> Draft:
    """The equations that substitution leaves, with their numbers, and what the search found."""
    unknowns = (step.unknown, *step.partners)
    symbols = Listed(tuple(Maths(notation.symbol(name)) for name in unknowns), "and")
    equations = [_with_numbers(each, unknowns, notation) for each in (*step.system, step.equation)]
    lead = Message("several-unknowns-remain", symbols=symbols)
    return [
        Paragraph(notation.line(lead), leads=True),
        lambda variant: [Working((variant.fill(equation),)) for equation in equations],
        Paragraph(notation.line(Message("searching-together")), leads=True),
        partial(_result, step.unknown, []),
    ]


def _with_numbers(equation: Relation, unknowns: Sequence[str], notation: Notation) -> Layout:
    def leaf(name: str, wanted: str | None) -> Layout:
        return notation.symbol(name) if name in unknowns else notation.slot(name, wanted)

    left, right = map(Printer(leaf, notation.locale, numbers=True).lay_out, equation.trees)
    return row(left, " = ", right)


def _solved_numerically(notation: Notation) -> Paragraph:
    return Paragraph(notation.line(Message("solving-numerically")), leads=True)


def _result(name: str, formula: list[str], notation: VariantNotation) -> list[Block]:
    results = map(notation.fill, notation.results(name))
    return [Working(tuple(chain(notation.symbol(name), *formula, *results)))]


def _quadratic_root(b: float, c: float, root: float, locale: Locale) -> str:
    """The formula that gives this root of x² + bx + c."""
    if not b:
        return ("-" if root < 0 else "") + rf"\sqrt{{{_number(-c, locale)}}}"
    base = _number(abs(b), locale)
    base = rf"\left({base}\right)" if "^" in base else base
    inside = rf"{base}^{{2}} {'-' if c > 0 else '+'} 4 \times {_number(abs(c), locale)}"
    sign = "+" if root > -b / 2 else "-"
    return rf"\frac{{{_number(-b, locale)} {sign} \sqrt{{{inside}}}}}{{2}}"


def _number(value: float, locale: Locale) -> str:
    return locale.latex(decimals.shortened(value))


def _polynomial(x: str, monic: Sequence[float], locale: Locale) -> str:
    def power_of_x(power: int) -> str:
        return x if power == 1 else f"{x}^{{{power}}}"

    degree = len(monic) - 1
    text = power_of_x(degree)
    for power, coefficient in zip(reversed(range(degree)), monic[1:], strict=True):
        if coefficient:
            text += f" {'-' if coefficient < 0 else '+'} {_number(abs(coefficient), locale)}"
            text += rf" \, {power_of_x(power)}" if power else ""
    return text + " = 0"
