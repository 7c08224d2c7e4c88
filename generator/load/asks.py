"""Reads `ask`: the parts of a problem. A part's kind follows from its keys."""

from collections.abc import Callable, Collection
from dataclasses import dataclass

from generator.errors import listing, located
from generator.expr import dimensions
from generator.expr.formula import Relation
from generator.load import amounts
from generator.load.givens import read_draw
from generator.load.laws import check_known, read_relation
from generator.load.quantities import check_name
from generator.load.scope import Scope
from generator.markup import prose
from generator.model.template import (
    Ask,
    Band,
    ChoiceAsk,
    FormulaAsk,
    Marking,
    NumberAsk,
    Option,
    Quantity,
    TableAsk,
    Tolerance,
    YesNoAsk,
)
from generator.source.entry import Entry, Fields
from generator.units.table import UnitTable
from generator.units.unit import Unit

MAX_OPTIONS = 8
_MARKING = ("tolerance", "sigfigs", "partial", "unit_penalty")


@dataclass(frozen=True)
class Context:
    scope: Scope
    table: UnitTable
    placeholders: Collection[str]

    def quantity(self, name: str, entry: Entry) -> Quantity:
        check_known([name], self.scope.quantities, entry)
        return self.scope.quantities[name]

    def phrase(self, entry: Entry) -> str:
        return entry.read(lambda text: prose.checked_phrase(text, self.placeholders))

    def condition(self, entry: Entry) -> Relation:
        relation = entry.read(read_relation)
        check_known(relation.names, self.scope.quantities, entry)
        units = {name: quantity.unit for name, quantity in self.scope.quantities.items()}
        with located(entry.where):
            dimensions.check(relation, units, bare_numbers=True)
        return relation

    def unit(self, fields: Fields, quantity: Quantity) -> Unit:
        if "unit" not in fields:
            return quantity.unit
        with located(fields["unit"].where):
            return amounts.fitted(self.table.parse(fields.text("unit")), quantity)


def read_ask(name: str, entry: Entry, context: Context) -> Ask:
    check_name(name, entry)
    if entry.value and not entry.is_mapping:
        entry = Entry({"unit": entry}, entry.where, entry.label)
    kind = next((key for key in _KINDS if key in entry.mapping()), None)
    return (_KINDS[kind] if kind else _number)(name, entry, context)


def read_marks(entry: Entry) -> float:
    return float(entry.number(0.01, 1000))


def _common(fields: Fields, context: Context, prompt: str = "") -> tuple[str, float]:
    return fields.read("prompt", context.phrase, prompt), fields.read("marks", read_marks, 1.0)


def read_marking(fields: Fields, unit: Unit, table: UnitTable) -> Marking:
    def tolerance(entry: Entry) -> Tolerance:
        return entry.read(lambda text: amounts.tolerance(text, unit, table))

    bands = [entry.fields(("within", "credit")) for entry in fields.listed("partial")]
    if "unit_penalty" in fields and not unit.text:
        raise fields["unit_penalty"].fault("this answer has no unit", "Remove 'unit_penalty'.")
    return Marking(
        fields.read("tolerance", tolerance, None),
        fields.read("sigfigs", lambda entry: entry.integer(1, 9), None),
        tuple(Band(tolerance(band["within"]), band["credit"].share()) for band in bands),
        fields.read("unit_penalty", Entry.share, None),
    )


def _number(name: str, entry: Entry, context: Context) -> Ask:
    fields = entry.fields((), ("unit", "marks", "prompt", "choices", *_MARKING))
    quantity = context.quantity(name, entry)
    unit = context.unit(fields, quantity)
    return NumberAsk(
        name,
        *_common(fields, context, default_prompt(quantity)),
        unit,
        read_marking(fields, unit, context.table),
        fields.read("choices", lambda e: e.integer(2, MAX_OPTIONS), 0),
    )


def default_prompt(quantity: Quantity) -> str:
    return f"Find the {quantity.meaning}."


def _yes_no(name: str, entry: Entry, context: Context) -> Ask:
    fields = entry.fields(("test", "prompt"), ("marks",))
    test = context.condition(fields["test"])
    if {"=", "!="} & {*test.signs}:
        raise fields["test"].fault("rounded working cannot test equality", "Use <, <=, > or >=.")
    return YesNoAsk(name, *_common(fields, context), test)


def _choice(name: str, entry: Entry, context: Context) -> Ask:
    fields = entry.fields(("prompt", "right", "wrong", "explanation"), ("marks", "multiple"))
    options = [Option(context.phrase(item), right=True) for item in fields.listed("right")]
    rights = len(options)
    for item in fields.listed("wrong"):
        wrong = item.fields(("text", "feedback")) if item.is_mapping else Fields(text=item)
        feedback = wrong.read("feedback", context.phrase, "")
        options.append(Option(context.phrase(wrong["text"]), feedback=feedback))
    if not 0 < rights < len(options) <= MAX_OPTIONS or len({o.text for o in options}) < len(
        options
    ):
        raise entry.fault(
            "the options do not make a choice",
            f"Give at least one right and one wrong, all different, and {MAX_OPTIONS} at most.",
        )
    multiple = fields.read("multiple", Entry.flag, rights > 1)
    if rights > 1 and not multiple:
        raise entry.fault("several options are right", "Remove 'multiple: no'.")
    explanation = context.phrase(fields["explanation"])
    return ChoiceAsk(name, *_common(fields, context), tuple(options), explanation, multiple)


def _formula(name: str, entry: Entry, context: Context) -> Ask:
    fields = entry.fields(("in_terms_of",), ("of", "marks", "prompt"))
    quantity = context.quantity(fields.text("of", name), entry)
    variables = tuple(context.quantity(e.text(), e).name for e in fields.listed("in_terms_of"))
    prompt = f"Give an exact expression for the {quantity.meaning}."
    if variables:
        letters = listing(f"${context.scope.quantities[v].symbol}$" for v in variables)
        prompt = f"Express the {quantity.meaning} in terms of {letters}."
    return FormulaAsk(name, *_common(fields, context, prompt), quantity.name, variables)


def _table(name: str, entry: Entry, context: Context) -> Ask:
    fields = entry.fields(("of", "over"), ("unit", "marks", "prompt", "tolerance", "sigfigs"))
    quantity = context.quantity(fields["of"].text(), fields["of"])
    if len(fields.named("over")) != 1:
        raise fields["over"].fault("a table runs over one given", "Write over: {N: 30 to 60 rpm}.")
    [(varied, values)] = fields.named("over").items()
    meaning = context.quantity(varied, values).meaning
    over = read_draw(varied, values, context.scope, context.table)
    if not 2 <= len(over.values) <= 24:
        raise values.fault("a table has from 2 to 24 values", "Change the range or its step.")
    unit = context.unit(fields, quantity)
    prompt = f"Tabulate the {quantity.meaning} against the {meaning}."
    marking = read_marking(fields, unit, context.table)
    return TableAsk(name, *_common(fields, context, prompt), quantity.name, unit, over, marking)


_KINDS: dict[str, Callable[[str, Entry, Context], Ask]] = {
    "test": _yes_no,
    "right": _choice,
    "wrong": _choice,
    "in_terms_of": _formula,
    "over": _table,
}
