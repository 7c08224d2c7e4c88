"""Checks a template against the example that its author worked out."""

from collections.abc import Iterator
from decimal import Decimal

from generator.errors import InputError, listing, located, suggest
from generator.load import amounts
from generator.model.fields import FormulaBox, Grid, Menu
from generator.model.variant import Variant
from generator.problem import Problem
from generator.source.entry import Entry
from generator.units.table import table_with
from generator.units.unit import Unit
from grader.context import Rules
from grader.marking import grade
from grader.verdict import Verdict
from problemsmith.values import key_cells

AGREEMENT = 1e-4
"""Or half a unit in the last figure written, if that is more, up to 0.5 %."""
_MEND = (
    "Work the example to four figures. If they still differ, one of the two is wrong: "
    "'problemsmith show' with --set and --solution gives the working."
)


def example_faults(problem: Problem, example: Entry) -> Iterator[InputError]:
    fields = example.fields(("answers",), ("given",))
    given = {name: entry.text() for name, entry in fields.named("given").items()}
    for draw in problem.template.draws:
        if len(draw.values) == 1 and any(each.name == draw.name for each in problem.template.given):
            given.setdefault(draw.name, f"{draw.values[0]} {draw.unit.text}")
    for name, entry in fields.named("given").items():
        with located(entry.where):
            problem.datum(name, entry.text(), problem.template)
    if missing := [each.name for each in problem.template.given if each.name not in given]:
        raise example.fault(f"the example does not give {listing(missing)}", "Give every datum.")
    if not fields.named("answers"):
        raise example.fault("the example has no answers", "Add at least one.")
    variant = problem.variant("example", given)
    for name, entry in fields.named("answers").items():
        with located(entry.where):
            found = _disagreement(name, entry, variant)
        if found:
            yield entry.fault(
                f"the example's {name} is {found[0]}, but the laws give {found[1]}", _MEND
            )


def _disagreement(name: str, entry: Entry, variant: Variant) -> tuple[str, str] | None:
    parts = {part.name: part for part in variant.parts}
    part = parts.get(name)
    field = part.field if part else None
    if isinstance(field, FormulaBox) or (isinstance(field, Menu) and not field.lettered):
        result = grade(variant, {name: entry.text()}, Rules()).parts[name]
        if result.verdict is Verdict.UNREADABLE:
            raise InputError(f"the example's {name} cannot be read", result.feedback)
        return None if result.verdict is Verdict.CORRECT else (entry.text(), key_cells(field)[0])
    if isinstance(field, Grid):
        texts = [item.text() for item in entry.items()]
        if len(texts) != len(field.numbers):
            raise InputError(f"the table has {len(field.numbers)} cells", "List a value for each.")
        found = (
            _numbers(text, cell.quantity, float(cell.value), cell.unit, variant)
            for text, cell in zip(texts, field.numbers, strict=True)
        )
        return next(filter(None, found), None)
    if name not in variant.drawn.values or name not in variant.template.quantities:
        mend = suggest(name, parts, "Name a numeric, yes/no, formula or table part, or a step.")
        raise InputError(f"'{name}' has no value to compare", mend)
    quantity = variant.template.quantities[name]
    key = field.numbers[0] if field and field.numbers else None
    unit = key.unit if key else quantity.unit
    true = quantity.from_si(variant.drawn.values[name], unit)
    return _numbers(entry.text(), name, 0 if key and not key.value else true, unit, variant)


def _numbers(
    text: str, name: str, true: float, box: Unit, variant: Variant
) -> tuple[str, str] | None:
    value, unit = amounts.amount(text, table_with(variant.template.units))
    unit = amounts.fitted(unit, variant.template.quantities[name]) if unit.text else box
    true = box.restate(true, unit)
    last_place = float(Decimal(1).scaleb(int(value.as_tuple().exponent)))
    allowed = max(AGREEMENT * abs(true), min(0.5001 * last_place, 0.005 * abs(true)))
    return (
        None if abs(float(value) - true) <= allowed else (text, f"{true:.6g} {unit.text}".strip())
    )
