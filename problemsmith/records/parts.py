"""The stored form of each kind of part, as asked and as drawn, and the conversion of each."""

from decimal import Decimal
from typing import TypeAlias, assert_never

from msgspec import UNSET, UnsetType

from generator.expr.formula import Formula, Relation
from generator.model.template import (
    Ask,
    ChoiceAsk,
    FormulaAsk,
    Marking,
    NumberAsk,
    Option,
    TableAsk,
    YesNoAsk,
)
from generator.model.variant import ChoicePart, FormulaPart, NumberPart, Part, TablePart, YesNoPart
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
            return _NumberAsk(*common, store_unit(ask.unit), marking, ask.choices)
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
            assert_never(ask)


def load_ask(stored: StoredAsk) -> Ask:
    common = (stored.name, stored.prompt, stored.marks)
    match stored:
        case _NumberAsk():
            marking = _load_marking(stored.marking)
            return NumberAsk(*common, load_unit(stored.unit), marking, stored.choices)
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
            return _store_number(part)
        case YesNoPart():
            return _YesNoPart(*common, part.test.text, part.value)
        case ChoicePart():
            return _Choice(*common, _store_options(part.options), part.explanation, part.multiple)
        case FormulaPart():
            return _FormulaPart(*common, part.of, part.variables, part.value.text)
        case TablePart():
            cells = tuple(map(_store_number, part.cells))
            return _TablePart(*common, part.of, store_unit(part.unit), store_draw(part.over), cells)
        case _:
            assert_never(part)


def load_part(stored: StoredPart) -> Part:
    common = (stored.name, stored.prompt, stored.marks)
    match stored:
        case _NumberPart():
            return _load_number(stored)
        case _YesNoPart():
            return YesNoPart(*common, Relation.parse(stored.test), stored.value)
        case _Choice():
            options = _load_options(stored.options)
            return ChoicePart(*common, options, stored.explanation, stored.multiple)
        case _FormulaPart():
            return FormulaPart(*common, stored.of, stored.variables, Formula.parse(stored.value))
        case _TablePart():
            unit, over = load_unit(stored.unit), load_draw(stored.over)
            return TablePart(*common, stored.of, unit, over, tuple(map(_load_number, stored.cells)))
        case _:
            assert_never(stored)


def _store_number(part: NumberPart) -> _NumberPart:
    common = (part.name, part.prompt, part.marks)
    unit, marking = store_unit(part.unit), store_marking(part.marking)
    return _NumberPart(*common, unit, part.value, part.margin, marking, part.options)


def _load_number(stored: _NumberPart) -> NumberPart:
    common = (stored.name, stored.prompt, stored.marks)
    unit, marking = load_unit(stored.unit), _load_marking(stored.marking)
    return NumberPart(*common, unit, stored.value, stored.margin, marking, stored.options)


def _load_marking(stored: values.Marking | UnsetType) -> Marking:
    return _NO_MARKING if stored is UNSET else load_marking(stored)


def _store_options(options: tuple[Option, ...]) -> tuple[_Option, ...]:
    return tuple(_Option(each.text, each.right, each.feedback) for each in options)


def _load_options(stored: tuple[_Option, ...]) -> tuple[Option, ...]:
    return tuple(Option(each.text, each.right, each.feedback) for each in stored)
