"""The working of each step, as a textbook sets it out."""

import math

from generator.expr import tree
from generator.expr.formula import Formula, Relation
from generator.markup.blocks import Block, Group, Paragraph, Working
from generator.markup.inline import Line, Maths, Text
from generator.model.plan import Step
from generator.model.variant import Variant
from generator.notation import Notation
from generator.wording import rootfinding
from generator.wording.lines import ClosedLine, chain, law_in_symbols, led, without_unit
from generator.wording.rejections import rejected_roots

_READABLE = 36
"""A combined equation of more nodes than this is shown only with its numbers put in."""
_COUNTS = ("two", "three", "four", "five", "six", "seven", "eight", "nine")


class Narrator:
    """Words a variant's steps in turn, explaining each law the first time that it is used."""

    def __init__(self, variant: Variant, notation: Notation) -> None:
        self._variant = variant
        self._laws = variant.template.laws
        self._notation = notation
        self._used: set[int] = set()
        self._derived: set[tuple[Step, Formula]] = set()

    def numeric(self, step: Step) -> list[Block]:
        n, blocks = self._notation, self._introduction(step)
        if step.method in ("closed", "first"):
            form = step.formula or min(step.forms, key=lambda each: _gap(each, step.unknown, n))
            line = n.once(
                (step, form),
                lambda: ClosedLine(step.unknown, form, self._law(step), self._opening(step), n),
            )
            blocks.append(Working(line.pieces(n)))
        else:
            blocks += [Working((opening,))] if (opening := self._opening(step)) else []
            solve = rootfinding.polynomial if step.method == "polynomial" else rootfinding.searched
            blocks += solve(step, n)
        if not step.formula and (rejected := list(rejected_roots(step, self._variant))):
            blocks.append(Paragraph(tuple(inline for line in rejected for inline in line)))
        return blocks if len(step.laws) > 1 else [Group(tuple(blocks))]

    def lettered(self, step: Step, result: Formula) -> list[Block]:
        """A step of a derivation, whose result stays in letters. Each is shown once."""
        if (step, result) in self._derived:
            return []
        self._derived.add((step, result))
        n, law = self._notation, self._law(step)
        forms = (without_unit(each.tree, step.unknown, law)[0] for each in (step.forms[0], result))
        sides, unknown = [n.letters.print(form) for form in forms], n.symbol(step.unknown)
        if n.letters.print(law.trees[0]) == unknown and step.unknown not in law.sides[1].names:
            pieces = chain(unknown, n.letters.print(law.trees[1]), *sides)
        else:
            pieces = led(n.letters.relation(law), chain(unknown, *sides))
        return [Group((*self._introduction(step), Working(tuple(pieces))))]

    def _law(self, step: Step) -> Relation:
        return step.equation if len(step.laws) > 1 else self._laws[step.laws[0]].equation

    def _opening(self, step: Step) -> str:
        law = self._law(step)
        readable = len(step.laws) == 1 or sum(map(tree.size, law.trees)) <= _READABLE
        return law_in_symbols(law, self._notation) if readable else ""

    def _introduction(self, step: Step) -> list[Block]:
        again = tuple(index in self._used for index in step.laws)
        self._used.update(step.laws)
        return list(self._notation.once((step, again), lambda: self._introduce(step, again)))

    def _introduce(self, step: Step, again: tuple[bool, ...]) -> list[Block]:
        n, title = self._notation, self._title(step.unknown)
        reasons = [
            (Text("This now follows from its equation above."),)
            if repeated
            else n.general(self._laws[index].says)
            for index, repeated in zip(step.laws, again, strict=True)
        ]
        if len(reasons) == 1:
            return [Paragraph(title + reasons[0], leads=True)]
        count = _COUNTS[len(reasons) - 2] if len(reasons) < 10 else len(reasons)
        intro = Text(f"No one law gives this alone, so {count} are solved together.")
        blocks: list[Block] = [Paragraph((*title, intro), leads=True)]
        for index, turned in zip(step.laws, (*step.substitutions, None), strict=True):
            law = self._laws[index]
            pieces = [n.symbols.relation(law.equation)]
            if turned and turned.trees[0] != law.equation.trees[0]:
                pieces = led(pieces[0], [n.symbols.relation(turned)])
            blocks += [Paragraph(n.general(law.says), leads=True), Working(tuple(pieces))]
        closing = (Text("Putting the others into the last leaves "), Maths(n.symbol(step.unknown)))
        return [*blocks, Paragraph((*closing, Text(" as the only unknown.")), leads=True)]

    def _title(self, name: str) -> Line:
        first, *rest = self._notation.general(self._notation.quantities[name].meaning + ". ")
        if isinstance(first, Text):
            first = Text(first.text[:1].upper() + first.text[1:])
        return tuple(Text(i.text, "strong") if isinstance(i, Text) else i for i in (first, *rest))


def _gap(form: Formula, name: str, n: Notation) -> float:
    gap = abs(form(n.values) - n.values[name])
    return math.inf if math.isnan(gap) else gap
