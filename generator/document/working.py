"""The working of one step, as a textbook sets it out."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from generator import decimals
from generator.document.model import Block, Group, Line, Maths, Paragraph, Text, Working
from generator.document.notation import Notation
from generator.document.rejections import rejected_roots
from generator.draw.variant import Variant
from generator.expr import tree
from generator.expr.formula import Formula, Relation
from generator.expr.latex import Printer
from generator.expr.tree import Bin, Sym, UnitRef
from generator.plan.model import Step
from generator.units.table import standard

_SO = r"\Rightarrow \quad "
_READABLE = 36
"""A combined equation of more nodes than this is shown only with its numbers put in."""
_DEGREES = {1: "a linear equation", 2: "a quadratic", 3: "a cubic"}


def chain(first: str, *rest: str) -> list[str]:
    """`a = b = c` in pieces, without any that would repeat the one before."""
    sides = [side for before, side in zip((first, *rest), rest, strict=False) if side != before]
    return [f"{first} = {sides[0]}", *(f"{{}} = {side}" for side in sides[1:])]


class Narrator:
    """Words a variant's steps in turn, explaining each law the first time that it is used."""

    def __init__(self, variant: Variant) -> None:
        self._variant = variant
        self._laws = variant.template.laws
        self._notation = Notation(variant)
        self._said: dict[Line, int] = {}

    def numeric(self, step: Step) -> list[Block]:
        n = self._notation
        blocks = self._coupled(step) if len(step.laws) > 1 else [self._why(step)]
        law = step.equation if len(step.laws) > 1 else self._laws[step.laws[0]].equation
        shown = len(step.laws) == 1 or sum(map(tree.size, law.trees)) <= _READABLE
        opening = [n.symbols.relation(law, self._is_angular(law))] if shown else []
        if step.method in ("closed", "first"):
            blocks.append(Working(tuple(self._closed(step, law, opening))))
        else:
            blocks += [Working(tuple(opening))] if opening else []
            blocks += self._polynomial(step) if step.method == "polynomial" else self._search(step)
        if rejected := [inline for line in rejected_roots(step, self._variant) for inline in line]:
            blocks.append(Paragraph(tuple(rejected)))
        return blocks if len(step.laws) > 1 else [Group(tuple(blocks))]

    def _closed(self, step: Step, law: Relation, opening: list[str]) -> list[str]:
        n, name = self._notation, step.unknown
        form = min(step.forms, key=lambda each: _gap(each(n.values), n.values[name])).tree
        results, angle = n.results(name), n.in_degrees(name)
        match form:
            case Bin("*", number, UnitRef(unit)) if (name, unit) in _measures(law):
                form, own = number, standard().parse(unit)
                results = [n.stated(name, own), *(results[-1:] if n.is_asked(name) else ())]
        sides = [n.symbols.print(form, angle)]
        sides += [] if isinstance(form, Sym) else [n.numbers.print(form, angle)]
        if results[0].startswith(sides[-1] + "\\ "):
            sides.pop()
        return _led(opening, chain(n.symbol(name), *sides, *results))

    def lettered(self, step: Step, result: Formula) -> list[Block]:
        """A step of a derivation, whose result stays in letters."""
        n, law = self._notation, self._laws[step.laws[-1]].equation
        blocks = self._coupled(step) if len(step.laws) > 1 else [self._why(step)]
        sides = [n.letters.print(step.forms[0].tree), n.letters.print(result.tree)]
        if law.trees[0] == Sym(step.unknown) and step.unknown not in law.sides[1].names:
            pieces = chain(n.symbol(step.unknown), n.letters.print(law.trees[1]), *sides)
        else:
            solved = chain(n.symbol(step.unknown), *sides)
            pieces = _led([n.letters.relation(law)], solved)
        return [Group((*blocks, Working(tuple(pieces))))]

    def _is_angular(self, relation: Relation) -> bool:
        return any(
            isinstance(s, Sym) and s != tree.PI and self._notation.in_degrees(s.name)
            for s in relation.trees
        )

    def _title(self, name: str) -> Line:
        first, *rest = self._notation.phrase(self._notation.quantities[name].meaning + ". ")
        if isinstance(first, Text):
            first = Text(first.text[:1].upper() + first.text[1:])
        return tuple(
            replace(i, style="strong") if isinstance(i, Text) else i for i in (first, *rest)
        )

    def _reason(self, index: int) -> Line:
        says = self._notation.general(self._laws[index].says)
        if says not in self._said:
            self._said[says] = index
            return says
        if self._said[says] == index:
            return (Text("This now follows from its equation above."),)
        return says

    def _why(self, step: Step) -> Block:
        return Paragraph(self._title(step.unknown) + self._reason(step.laws[0]), leads=True)

    def _coupled(self, step: Step) -> list[Block]:
        n = self._notation
        intro = Text(
            f"No one law gives this alone, so {_count(len(step.laws))} are solved together."
        )
        blocks: list[Block] = [Paragraph((*self._title(step.unknown), intro), leads=True)]
        for index, turned in zip(step.laws, (*step.substitutions, None), strict=True):
            law = self._laws[index].equation
            pieces = [n.symbols.relation(law)]
            if turned and turned.trees[0] != law.trees[0]:
                pieces = [pieces[0] + r" \quad", _SO + n.symbols.relation(turned)]
            blocks += [Paragraph(self._reason(index), leads=True), Working(tuple(pieces))]
        closing = (Text("Putting the others into the last leaves "), Maths(n.symbol(step.unknown)))
        return [*blocks, Paragraph((*closing, Text(" as the only unknown.")), leads=True)]

    def _polynomial(self, step: Step) -> Iterator[Block]:
        n, x = self._notation, self._notation.symbol(step.unknown)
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
            yield from self._found(step)

    def _search(self, step: Step) -> Iterator[Block]:
        n = self._notation

        def leaf(name: str, wanted: str | None) -> str:
            return n.symbol(name) if name == step.unknown else n.number(name, wanted)

        yield Paragraph((Text("With the numbers put in, in SI units:"),), leads=True)
        yield Working((Printer(leaf, numbers=True).relation(step.equation),))
        yield from self._found(step)

    def _found(self, step: Step) -> Iterator[Block]:
        n = self._notation
        yield Paragraph((Text("Solving it numerically gives"),), leads=True)
        yield Working(tuple(chain(n.symbol(step.unknown), *n.results(step.unknown))))


def _led(opening: list[str], solved: list[str]) -> list[str]:
    """The law, then its rearrangement, unless the two read the same."""
    if not opening or opening[0] == solved[0]:
        return solved
    return [opening[0] + r" \quad", _SO + solved[0], *solved[1:]]


def _measures(law: Relation) -> list[tuple[str, str] | None]:
    return [tree.measured(node) for side in law.trees for node in tree.walk(side)]


def _gap(value: float, target: float) -> float:
    return math.inf if math.isnan(value) else abs(value - target)


def _count(number: int) -> str:
    words = ("two", "three", "four", "five", "six", "seven", "eight", "nine")
    return words[number - 2] if number < 10 else str(number)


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
