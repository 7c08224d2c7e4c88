"""The working of a step that has no short closed form: a polynomial, or a numerical search."""

from collections.abc import Iterator, Sequence

from generator import decimals
from generator.expr.latex import Printer
from generator.markup.blocks import Block, Paragraph, Working
from generator.markup.inline import Text
from generator.model.plan import Step
from generator.notation import Notation
from generator.wording.lines import chain

_DEGREES = {1: "a linear equation", 2: "a quadratic", 3: "a cubic"}


def polynomial(step: Step, n: Notation) -> Iterator[Block]:
    x = n.symbol(step.unknown)
    found = [form(n.values) for form in step.forms]
    while found[0] == 0:
        found.pop(0)
    monic = [coefficient / found[0] for coefficient in found]
    degree = len(monic) - 1
    kind = _DEGREES.get(degree, f"an equation of degree {degree}")
    lead = f"With the numbers put in, in SI units, this is {kind}:"
    yield Paragraph((Text(lead),), leads=True)
    yield Working((_polynomial(x, monic),))
    results = n.results(step.unknown)
    if not any(monic[1:-1]) and degree <= 2:
        root = [rf"\sqrt{{{_number(-monic[-1])}}}"] if degree == 2 else []
        sign = "-" if n.values[step.unknown] < 0 else ""
        yield Working(tuple(chain(x, *(sign + each for each in root), *results)))
    elif degree == 2:
        b, c = monic[1:]
        sign = "+" if n.values[step.unknown] > -b / 2 else "-"
        inside = (
            rf"{_number(abs(b), True)}^{{2}} {'-' if c > 0 else '+'} 4 \times {_number(abs(c))}"
        )
        formula = rf"\frac{{{_number(-b)} {sign} \sqrt{{{inside}}}}}{{2}}"
        yield Working(tuple(chain(x, formula, *results)))
    else:
        yield from _found(step, n)


def searched(step: Step, n: Notation) -> Iterator[Block]:

    def leaf(name: str, wanted: str | None) -> str:
        return n.symbol(name) if name == step.unknown else n.number(name, wanted)

    yield Paragraph((Text("With the numbers put in, in SI units:"),), leads=True)
    yield Working((Printer(leaf, numbers=True).relation(step.equation),))
    yield from _found(step, n)


def _found(step: Step, n: Notation) -> Iterator[Block]:
    yield Paragraph((Text("Solving it numerically gives"),), leads=True)
    yield Working(tuple(chain(n.symbol(step.unknown), *n.results(step.unknown))))


def _number(value: float, as_base: bool = False) -> str:
    text = decimals.as_latex(decimals.shortened(value))
    return rf"\left({text}\right)" if as_base and "^" in text else text


def _polynomial(x: str, coefficients: Sequence[float]) -> str:
    text = ""
    for power, coefficient in reversed(list(enumerate(reversed(coefficients)))):
        letter = x if power == 1 else f"{x}^{{{power}}}" if power else ""
        if not text:
            text = letter
        elif coefficient:
            text += rf" {'-' if coefficient < 0 else '+'} {_number(abs(coefficient))} \, {letter}"
    return text.removesuffix(r" \, ") + " = 0"
