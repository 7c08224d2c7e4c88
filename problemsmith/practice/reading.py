"""Says how a typed answer will be read. It never looks at the key, so it is free to ask."""

from dataclasses import dataclass
from typing import assert_never

from generator import decimals
from generator.errors import listing
from generator.expr import tree
from generator.expr.latex import Printer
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
from generator.notation import Notation
from generator.render.text import PlainText
from generator.wording.question import option_lines
from grader.compare.numbers import read_answer
from grader.context import MarkingContext, Rules
from grader.kinds import formula, number, table
from grader.parse.errors import UnreadableError
from grader.parse.picks import read_picks, read_yes_no

MAX_LENGTH = 1000


@dataclass(frozen=True)
class Reading:
    readable: bool
    text: str
    latex: str = ""
    """A formula as it was understood, to be set as maths."""


def reading(variant: Variant, rules: Rules, part: Part, typed: str) -> Reading:
    if not typed.replace(";", "").strip():
        return Reading(False, "There is no answer here yet.")
    if len(typed) > MAX_LENGTH:
        return Reading(False, "This is too long to be an answer.")
    try:
        return _read(part, typed, MarkingContext(variant, rules))
    except UnreadableError as error:
        return Reading(False, str(error))


def typable(part: FormulaPart, notation: Notation) -> str:
    """`Type omega for ω.`, if any of its variables is not typed as it is printed."""
    shown = {name: PlainText().maths(notation.symbol(name)) for name in part.variables}
    odd = [f"{name} for {own}" for name, own in shown.items() if name != own]
    return f"Type {listing(odd)}." if odd else ""


def _read(part: Part, typed: str, context: MarkingContext) -> Reading:
    match part:
        case NumberPart():
            return Reading(True, number.read(part, typed, context).echo)
        case YesNoPart():
            return Reading(True, f"Read as {'yes' if read_yes_no(typed) else 'no'}.")
        case ChoicePart():
            texts = [PlainText().line(line) for line in option_lines(part, context.notation)]
            picks = sorted(read_picks(typed, texts, part.multiple))
            return Reading(True, f"Read as {listing(LETTERS[pick] for pick in picks)}.")
        case FormulaPart():
            return _formula(part, typed, context)
        case TablePart():
            return _table(part, typed, context)
        case _:
            assert_never(part)


def _formula(part: FormulaPart, typed: str, context: MarkingContext) -> Reading:
    node, known = formula.read(part, typed, context), context.notation.quantities
    latex = Printer(lambda name, _: known[name].symbol if name in known else name).print(node)
    return Reading(True, f"Read as {tree.source(node)}.", latex)


def _table(part: TablePart, typed: str, context: MarkingContext) -> Reading:
    echoes = []
    for at, text in zip(part.over.values, table.split(typed, len(part.cells)), strict=True):
        try:
            read = text and read_answer(text, part.unit, context.table, context.rules.decimal).echo
        except UnreadableError as error:
            place = f"{decimals.as_text(at)}{part.over.unit.suffix}"
            raise UnreadableError(f"At {place}: {error}") from None
        echoes.append(read.removeprefix("Read as ").removesuffix(".") or "no answer")
    return Reading(True, f"Read as {'; '.join(echoes)}.")
