"""A variant's worked solution: the data, then each part's steps and its answer."""

from collections.abc import Iterator
from decimal import Decimal
from typing import assert_never

from generator import decimals
from generator.document import question
from generator.document.model import (
    Block,
    Group,
    Heading,
    Line,
    Maths,
    Options,
    Paragraph,
    Table,
    Text,
)
from generator.document.notation import Notation, amount_latex, amount_text
from generator.document.working import Narrator
from generator.draw.variant import (
    LETTERS,
    ChoicePart,
    FormulaPart,
    NumberPart,
    Part,
    TablePart,
    Variant,
    YesNoPart,
)
from generator.errors import listing
from generator.expr import tree
from generator.expr.functions import TRIGONOMETRIC
from generator.expr.latex import SIGNS
from generator.expr.tree import Call, Node, Sym
from generator.figures.drawing import pictures
from generator.plan.model import Step, leading_to
from generator.units.table import standard

_ANSWER = Text("Answer: ", "strong")


def solution(variant: Variant) -> list[Block]:
    notation, narrator = Notation(variant), Narrator(variant)
    blocks = [*_data(variant, notation), *pictures(variant, solved=True)]
    done: set[str] = set()
    for index, part in enumerate(variant.parts):
        own: list[Block] = []
        if isinstance(part, NumberPart | ChoicePart) and part.options:
            own += [b for b in question.answer_area(part, notation, 0) if isinstance(b, Options)]
        for step in leading_to(question.rests_on(part), variant.plan.steps):
            if step.unknown not in done:
                done.add(step.unknown)
                own += narrator.numeric(step)
        own += _conclusion(part, variant, notation, narrator)
        blocks += [question.prompt(variant, index), *own]
    return blocks


def _data(variant: Variant, n: Notation) -> Iterator[Block]:
    goals = [name for part in variant.parts for name in question.rests_on(part)]
    steps = leading_to(goals, variant.plan.steps)
    used = {name for step in steps for name in step.inputs}
    constants = [each.name for each in variant.template.constants if each.name in used]
    rows = []
    for name in (*variant.drawn.given, *constants):
        latex = f"{n.symbol(name)} = {n.latex(name)}"
        for unit in _conversions(name, steps, n):
            latex += f" = {unit}"
        rows.append((n.phrase(n.quantities[name].meaning), (Maths(latex),)))
    if rows:
        yield Group((Heading("Data"), Table(tuple(rows))))
        note = "Values are shown to four figures and carried in full from step to step."
        yield Paragraph((Text(note, "emphasis"),))


def _conversions(name: str, steps: tuple[Step, ...], n: Notation) -> list[str]:
    """The datum in each other unit in which the working uses it."""
    wanted = {}

    def visit(node: Node) -> Node | None:
        if (pair := tree.measured(node)) and pair[0] == name:
            wanted[standard().parse(pair[1]).shown] = standard().parse(pair[1])
            return node
        if isinstance(node, Call) and node.name in TRIGONOMETRIC and n.in_degrees(name):
            return node
        if node == Sym(name) and not (n.in_degrees(name) and n.in_degrees(step.unknown)):
            wanted[n.quantities[name].si.shown] = n.quantities[name].si
        return None

    for step in steps:
        for side in step.equation.trees:
            tree.rewrite(side, visit)
    return [n.stated(name, unit) for shown, unit in wanted.items() if shown != n.unit(name).shown]


def _conclusion(part: Part, variant: Variant, n: Notation, narrator: Narrator) -> list[Block]:
    blocks: list[Block] = []
    match part:
        case NumberPart():
            pass
        case YesNoPart():
            blocks += _comparison(part, n)
        case ChoicePart():
            blocks.append(Paragraph(n.phrase(part.explanation), leads=True))
        case FormulaPart():
            derivation = variant.plan.derivations[part.name]
            for step, result in zip(derivation.steps, derivation.results, strict=True):
                blocks += narrator.lettered(step, result)
        case TablePart():
            lead = (Text("The same working at each value of "), Maths(n.symbol(part.over.name)))
            cells: list[Line] = [(Text(decimals.as_text(_short(cell))),) for cell in part.cells]
            tables = question.value_tables(part, n, cells)
            return [Group((Paragraph((*lead, Text(" gives:")), leads=True), *tables))]
        case _:
            assert_never(part)
    return [*blocks, Paragraph((_ANSWER, *answer_line(part, n)))]


def _short(part: NumberPart) -> Decimal:
    if part.marking.sigfigs:
        return decimals.rounded(part.value, part.marking.sigfigs)
    figures = range(4, decimals.KEY_FIGURES + 1)
    short = (decimals.shortened(float(part.value), count) for count in figures)
    return next(value for value in short if part.low <= value <= part.high)


def answer_line(part: Part, n: Notation) -> Line:
    """The right answer, as a marker would want it in front of them."""
    match part:
        case NumberPart() if part.options:
            right = part.right_option
            return (Text(f"{LETTERS[right]}, {amount_text(part.options[right], part.unit)}"),)
        case NumberPart():
            value = Maths(f"{n.symbol(part.name)} = {amount_latex(_short(part), part.unit)}")
            low, high = decimals.inside(part.low, part.high)
            span = f" (accept {decimals.as_text(low)} to {amount_text(high, part.unit)})"
            return (value, Text(span)) if part.margin else (value,)
        case YesNoPart():
            return (Text("Yes" if part.value else "No"),)
        case ChoicePart() if part.multiple:
            return (Text(listing(part.letters)),)
        case ChoicePart():
            text = part.options[LETTERS.index(part.letters)].text
            return (Text(f"{part.letters}. "), *n.phrase(text))
        case FormulaPart():
            return (Maths(f"{n.symbol(part.of)} = {n.letters.print(part.value.tree)}"),)
        case TablePart():
            values = "; ".join(decimals.as_text(_short(cell)) for cell in part.cells)
            return (Text(values + part.unit.suffix),)
        case _:
            assert_never(part)


def _comparison(part: YesNoPart, n: Notation) -> list[Block]:
    test = part.test

    def valued(side: Node) -> str:
        if isinstance(side, Sym) and side != tree.PI:
            named = [s.name for s in test.trees if isinstance(s, Sym) and s != tree.PI]
            return n.stated(side.name, n.unit(named[0]))
        return n.numbers.print(side)

    sides = [valued(side) for side in test.trees]
    numbers = sides[0] + "".join(
        f" {SIGNS[sign]} {side}" for sign, side in zip(test.signs, sides[1:], strict=True)
    )
    line = (
        Text("The answer is yes if "),
        Maths(n.symbols.relation(test)),
        Text(". Here that reads "),
        Maths(numbers),
        Text(f", which is {'true' if part.value else 'false'}."),
    )
    return [Paragraph(line, leads=True)]
