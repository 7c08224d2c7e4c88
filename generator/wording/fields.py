"""A part's field as a paper prints it, and the words that go with it in every medium."""

from collections.abc import Sequence
from typing import assert_never

from generator.language.message import Message, all_of
from generator.markup.blocks import AnswerBox, Block, Options, Table
from generator.markup.inline import Line, Maths, Text
from generator.markup.plain import plain_maths
from generator.model.fields import Field, FormulaBox, Grid, Menu, NumberBox
from generator.model.notation import Notation, VariantNotation

_TABLE_WIDTH = 7


def answer_area(field: Field, notation: VariantNotation) -> list[Block]:
    match field:
        case NumberBox():
            return [AnswerBox(box_label(field, notation), (Text(field.printed_unit),))]
        case FormulaBox():
            return [AnswerBox(box_label(field, notation), (), wide=True)]
        case Menu():
            lines = notation.option_lines(field)
            return [Options(lines, in_a_row=field.is_short, lettered=field.lettered)]
        case Grid():
            return grid_tables(field, notation, [()] * len(field.numbers))
        case _:
            assert_never(field)


def lettered_options(field: Field, notation: VariantNotation) -> list[Block]:
    """The options to which an answer such as `B` refers. Other fields have none."""
    return answer_area(field, notation) if isinstance(field, Menu) and field.lettered else []


def box_label(box: NumberBox | FormulaBox, notation: Notation) -> Line:
    return (Maths(f"{notation.symbol(box.quantity)} ="),)


def instruction(field: Field) -> Message | None:
    """What a student must be told about the form of the answer, after the prompt."""
    if isinstance(field, Menu):
        return Message("choose-all-that-apply") if field.multiple else None
    if not field.numbers:
        return None
    marking = field.numbers[0].marking
    if marking.unit_penalty is None:
        return Message("give-figures", figures=marking.sigfigs) if marking.sigfigs else None
    if marking.sigfigs:
        return Message("give-figures-and-unit", figures=marking.sigfigs)
    return Message("give-unit")


def how_to_type(box: FormulaBox, notation: Notation) -> str:
    """`Type omega for ω.`, if any of its variables is not typed as it is printed."""
    printed = {name: plain_maths(notation.symbol(name)) for name in box.variables}
    pairs = [
        Message("name-for-symbol", name=name, symbol=symbol)
        for name, symbol in printed.items()
        if name != symbol
    ]
    return notation.plain(Message("type-names", pairs=all_of(pairs))) if pairs else ""


def grid_tables(grid: Grid, notation: Notation, cells: Sequence[Line]) -> list[Block]:
    """A row of the varied given over a row of `cells`, in pieces that fit the page."""

    def heading(name: str, unit: str) -> Line:
        return (Maths(notation.symbol(name)), Text(f" ({unit})" if unit else ""))

    places = [notation.line(value) for value in grid.over.values]
    return [
        Table(
            (
                (heading(grid.over.name, grid.over.unit.shown), *places[at : at + _TABLE_WIDTH]),
                (heading(grid.quantity, grid.unit.shown), *cells[at : at + _TABLE_WIDTH]),
            ),
            ruled=True,
            to_fill=True,
        )
        for at in range(0, len(cells), _TABLE_WIDTH)
    ]
