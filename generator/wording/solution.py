"""A variant's worked solution: the data, then each part's steps and its answer."""

from decimal import Decimal
from typing import assert_never

from generator import decimals
from generator.errors import listing
from generator.expr import tree
from generator.expr.formula import Formula
from generator.expr.latex import SIGNS
from generator.expr.tree import Sym
from generator.figures.pictures import pictures
from generator.markup.blocks import Block, Group, Options, Paragraph
from generator.markup.inline import Line, Maths, Text
from generator.model.plan import leading_to
from generator.model.variant import (
    LETTERS,
    ChoicePart,
    FormulaPart,
    NumberPart,
    Part,
    TablePart,
    Variant,
    YesNoPart,
)
from generator.notation import Notation, amount_latex, amount_text
from generator.wording import question
from generator.wording.data import data_table
from generator.wording.lines import law_in_symbols
from generator.wording.working import Narrator

_ANSWER = Text("Answer: ", "strong")


def solution(variant: Variant) -> list[Block]:
    notation = Notation(variant)
    narrator = Narrator(variant, notation)
    blocks = [*data_table(variant, notation), *pictures(variant, solved=True)]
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
        blocks += [question.prompt(variant, index, notation), *own]
    return blocks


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
    key = float(part.value)
    for figures in range(4, decimals.KEY_FIGURES):
        if abs((short := decimals.shortened(key, figures)) - part.value) <= part.margin:
            return short
    return part.value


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

    named = [side.name for side in test.trees if isinstance(side, Sym) and side != tree.PI]
    quantity = n.quantities[named[0]] if named else None

    def valued(side: Formula) -> str:
        """Every side in the unit of the quantity that is being tested."""
        if quantity is None:
            return decimals.as_latex(decimals.shortened(side(n.values)))
        unit = n.unit(quantity.name)
        return amount_latex(decimals.shortened(quantity.from_si(side(n.values), unit)), unit)

    sides = [valued(side) for side in test.sides]
    numbers = sides[0] + "".join(
        f" {SIGNS[sign]} {side}" for sign, side in zip(test.signs, sides[1:], strict=True)
    )
    line = (
        Text("The answer is yes if "),
        Maths(law_in_symbols(test, n)),
        Text(". Here that reads "),
        Maths(numbers),
        Text(f", which is {'true' if part.value else 'false'}."),
    )
    return [Paragraph(line, leads=True)]
