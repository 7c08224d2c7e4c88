"""The stored form of each kind of part, as asked and as drawn, and the conversion of each."""

from decimal import Decimal
from typing import Literal, TypeAlias, assert_never

from msgspec import UNSET, UnsetType

from generator.expr.formula import Formula, Relation
from generator.kinds import number_choice, yes_no
from generator.kinds.choice import ChoiceAsk, ChoicePart
from generator.kinds.formula import FormulaAsk, FormulaPart
from generator.kinds.number import NumberAsk, NumberPart
from generator.kinds.number_choice import NumberChoiceAsk, NumberChoicePart
from generator.kinds.table import TableAsk, TablePart
from generator.kinds.yes_no import YesNoAsk, YesNoPart
from generator.model.fields import FormulaBox, Grid, Menu, NumberBox, Option
from generator.model.parts import Ask, Part
from generator.model.tolerance import Marking
from generator.units.unit import ONE
from problemsmith.records.schema import values
from problemsmith.records.schema.base import Stored
from problemsmith.records.values import (
    load_draw,
    load_marking,
    load_unit,
    store_draw,
    store_marking,
    store_unit,
)


class _Common(Stored, frozen=True, tag_field="kind"):
    name: str
    prompt: str
    marks: float


class _Option(Stored, frozen=True):
    text: str
    right: bool = False
    feedback: str = ""


class _NumberAsk(_Common, frozen=True, tag="number"):
    unit: values.Unit
    marking: values.Marking | UnsetType = UNSET
    choices: int = 0


class _YesNoAsk(_Common, frozen=True, tag="yes-no"):
    test: str


class _Choice(_Common, frozen=True, tag="choice"):
    """The same as asked and as drawn, but for the order of the options."""

    options: tuple[_Option, ...]
    explanation: str
    multiple: bool = False


class _FormulaAsk(_Common, frozen=True, tag="formula"):
    of: str
    variables: tuple[str, ...]


class _TableAsk(_Common, frozen=True, tag="table"):
    of: str
    unit: values.Unit
    over: values.Draw
    marking: values.Marking | UnsetType = UNSET


class _NumberPart(_Common, frozen=True, tag="number"):
    unit: values.Unit
    value: Decimal
    margin: Decimal
    marking: values.Marking | UnsetType = UNSET
    options: tuple[Decimal, ...] = ()
    """The values that are offered, if it is posed as multiple choice."""
    comparison: Literal["amount", "count", "direction"] = "amount"
    working_error: Decimal | None = None


class _YesNoPart(_Common, frozen=True, tag="yes-no"):
    test: str
    value: bool


class _FormulaPart(_Common, frozen=True, tag="formula"):
    of: str
    variables: tuple[str, ...]
    value: str


class _TablePart(_Common, frozen=True, tag="table"):
    of: str
    unit: values.Unit
    over: values.Draw
    cells: tuple[_NumberPart, ...]


StoredAsk: TypeAlias = _NumberAsk | _YesNoAsk | _Choice | _FormulaAsk | _TableAsk
StoredPart: TypeAlias = _NumberPart | _YesNoPart | _Choice | _FormulaPart | _TablePart

_NO_MARKING = NumberAsk("", "", 0, ONE).marking
"""The very object that an ask has when it was given no marking, as a reversed problem's is.

Format 1 leaves that one out, but writes `{}` for an equal one. Exports' codes depend on which.
"""


def store_ask(ask: Ask) -> StoredAsk:
    common = (ask.name, ask.prompt, ask.marks)
    match ask:
        case NumberAsk():
            marking = UNSET if ask.marking is _NO_MARKING else store_marking(ask.marking)
            choices = ask.choices if isinstance(ask, NumberChoiceAsk) else 0
            return _NumberAsk(*common, store_unit(ask.unit), marking, choices)
        case YesNoAsk():
            return _YesNoAsk(*common, ask.test.text)
        case ChoiceAsk():
            return _Choice(*common, _store_options(ask.options), ask.explanation, ask.multiple)
        case FormulaAsk():
            return _FormulaAsk(*common, ask.of, ask.variables)
        case TableAsk():
            unit, over = store_unit(ask.unit), store_draw(ask.over)
            return _TableAsk(*common, ask.of, unit, over, store_marking(ask.marking))
        case _:
            raise TypeError(f"{type(ask).__name__} has no stored form")


def load_ask(stored: StoredAsk) -> Ask:
    common = (stored.name, stored.prompt, stored.marks)
    match stored:
        case _NumberAsk():
            unit, marking = load_unit(stored.unit), _load_marking(stored.marking)
            if stored.choices:
                return NumberChoiceAsk(*common, unit, marking, choices=stored.choices)
            return NumberAsk(*common, unit, marking)
        case _YesNoAsk():
            return YesNoAsk(*common, Relation.parse(stored.test))
        case _Choice():
            options = _load_options(stored.options)
            return ChoiceAsk(*common, options, stored.explanation, stored.multiple)
        case _FormulaAsk():
            return FormulaAsk(*common, stored.of, stored.variables)
        case _TableAsk():
            unit, over = load_unit(stored.unit), load_draw(stored.over)
            return TableAsk(*common, stored.of, unit, over, _load_marking(stored.marking))
        case _:
            assert_never(stored)


def store_part(part: Part) -> StoredPart:
    common = (part.name, part.prompt, part.marks)
    match part:
        case NumberPart():
            return _store_number(part.field, part.prompt, part.marks)
        case NumberChoicePart():
            return _store_number(part.box, part.prompt, part.marks, tuple(part.field.amounts))
        case YesNoPart():
            return _YesNoPart(*common, part.test.text, part.value)
        case ChoicePart(field=menu):
            return _Choice(*common, _store_options(menu.options), part.explanation, menu.multiple)
        case FormulaPart(field=box):
            return _FormulaPart(*common, box.quantity, box.variables, box.value.text)
        case TablePart(field=grid):
            unit, over = store_unit(grid.unit), store_draw(grid.over)
            cells = tuple(_store_number(cell, "", 1) for cell in grid.numbers)
            return _TablePart(*common, grid.quantity, unit, over, cells)
        case _:
            raise TypeError(f"{type(part).__name__} has no stored form")


def load_part(stored: StoredPart) -> Part:
    common = (stored.name, stored.prompt, stored.marks)
    match stored:
        case _NumberPart() if stored.options:
            return NumberChoicePart(*common, number_choice.menu(_load_box(stored), stored.options))
        case _NumberPart():
            return NumberPart(*common, _load_box(stored))
        case _YesNoPart():
            return YesNoPart(*common, yes_no.menu(stored.value), Relation.parse(stored.test))
        case _Choice():
            menu = Menu(_load_options(stored.options), stored.multiple)
            return ChoicePart(*common, menu, stored.explanation)
        case _FormulaPart():
            box = FormulaBox(stored.of, stored.variables, Formula.parse(stored.value))
            return FormulaPart(*common, box)
        case _TablePart():
            cells = tuple(map(_load_box, stored.cells))
            return TablePart(*common, Grid(load_draw(stored.over), cells))
        case _:
            assert_never(stored)


def _store_number(
    box: NumberBox, prompt: str, marks: float, options: tuple[Decimal, ...] = ()
) -> _NumberPart:
    unit, marking = store_unit(box.unit), store_marking(box.marking)
    key = (box.value, box.margin, marking, options, box.comparison, box.working_error or None)
    return _NumberPart(box.quantity, prompt, marks, unit, *key)


def _load_box(stored: _NumberPart) -> NumberBox:
    unit, marking = load_unit(stored.unit), _load_marking(stored.marking)
    return NumberBox(
        stored.name,
        unit,
        stored.value,
        stored.margin,
        marking,
        stored.comparison,
        stored.working_error or Decimal(0),
    )


def _load_marking(stored: values.Marking | UnsetType) -> Marking:
    return _NO_MARKING if stored is UNSET else load_marking(stored)


def _store_options(options: tuple[Option, ...]) -> tuple[_Option, ...]:
    return tuple(_Option(str(each.label), each.right, each.feedback) for each in options)


def _load_options(stored: tuple[_Option, ...]) -> tuple[Option, ...]:
    return tuple(Option(each.text, each.right, each.feedback) for each in stored)
