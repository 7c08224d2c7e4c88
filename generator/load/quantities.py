"""Reads the descriptions of quantities, constants and an author's own units."""

import re
from collections.abc import Mapping
from fractions import Fraction

from msgspec.structs import replace

from generator.errors import located
from generator.expr.functions import FUNCTIONS, SPELLINGS
from generator.load import amounts
from generator.markup import maths, prose
from generator.model.quantities import Constant, Quantity
from generator.source.entry import Entry
from generator.units.si import coherent
from generator.units.table import UnitTable, table_with
from generator.units.unit import Unit

_KEYS = ("meaning", "unit", "symbol", "signed", "whole", "max", "labels", "direction")
MAX_LABELS = 8
MAX_LABEL_LENGTH = 40
_RESERVED = {"pi", *(text for text, name in SPELLINGS.items() if not FUNCTIONS[name].rounds)}
"""`floor`, `ceiling` and `round` are everyday words, so they may also be names."""
_GREEK = "|".join(sorted(maths.GREEK, key=len, reverse=True))


def check_name(name: str, entry: Entry) -> str:
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]{0,39}", name) or name in _RESERVED:
        raise entry.fault(
            f"'{name}' cannot be a name",
            "Start with a letter, go on with letters, digits and _, and avoid pi and functions.",
        )
    return name


def symbol_for(name: str) -> str:
    """`eta_m` is η with a subscript m, `Vu2_tip` is V with u2,tip, and `slip` is a word."""
    head, *tails = (part for part in name.split("_") if part)
    if greek := re.fullmatch(rf"({_GREEK})([0-9]*)", head):
        base, rest = "\\" + greek[1], greek[2]
    elif word := re.fullmatch(r"([A-Za-z]{3,})([0-9]*)", head):
        base, rest = rf"\mathrm{{{word[1]}}}", word[2]
    else:
        base, rest = head[0], head[1:]
    below = [_subscript(part) for part in (rest, *tails) if part]
    return base + (f"_{{{','.join(below)}}}" if below else "")


def _subscript(part: str) -> str:
    if part in maths.GREEK:
        return "\\" + part
    return rf"\mathrm{{{part}}}" if re.search("[A-Za-z]{2}", part) else part


def renamed(quantity: Quantity, name: str) -> Quantity:
    return (
        quantity if name == quantity.name else replace(quantity, name=name, symbol=symbol_for(name))
    )


def read_quantity(name: str, entry: Entry, table: UnitTable, base: Quantity | None) -> Quantity:
    """What the entry leaves out comes from `base`. Text alone is the meaning."""
    check_name(name, entry)
    if not entry.is_mapping:
        entry = Entry({"meaning": entry}, entry.where, entry.label)
    fields = entry.fields(() if base else ("meaning",), _KEYS)
    if base is None and "unit" not in fields:
        mend = """Add 'unit: ...', or 'unit: ""' for a pure number."""
        raise entry.fault(f"{entry.label} has no 'unit'", mend)
    if "unit" in fields or base is None:
        with located(fields["unit"].where):
            text = fields.text("unit")
            unit = table.parse("" if text in ("1", "-", "none") else text)
        fresh = Quantity(name, "", symbol_for(name), unit, coherent(unit, table))
        same_kind = base is not None and unit.fits(base.unit)
        if base and unit != base.unit:  # A label stands for the unit that it was listed with.
            base = replace(base, labels=())
        base = replace(base, unit=unit, si=fresh.si) if base and same_kind else fresh
        if not (base.meaning or "meaning" in fields):
            raise entry.fault(f"{entry.label} has no 'meaning'", "Add 'meaning: ...'.")
    quantity = replace(
        base,
        meaning=fields.read("meaning", lambda e: e.read(prose.checked_phrase), base.meaning),
        symbol=fields.read("symbol", lambda e: e.read(maths.checked), base.symbol),
        signed=fields.read("signed", Entry.flag, base.signed),
        whole=fields.read("whole", Entry.flag, base.whole),
        labels=fields.read("labels", _labels, base.labels),
        direction=fields.read("direction", Entry.flag, base.direction),
    )
    if quantity.direction and not quantity.unit.is_angle:
        raise entry.fault(f"{name} is not an angle, so it is no direction", "Remove 'direction'.")
    if "max" not in fields:
        return quantity
    with located(fields["max"].where):
        most, unit = amounts.amount(fields["max"].text(), table)
        return replace(quantity, most=quantity.to_si(most, amounts.fitted(unit, quantity)))


def _labels(entry: Entry) -> tuple[str, ...]:
    labels = tuple(" ".join(item.text().split()) for item in entry.items())
    if len(labels) > MAX_LABELS:
        raise entry.fault("there are too many labels", f"List at most {MAX_LABELS}.")
    for label in labels:
        if not label[:1].isalpha() or len(label) > MAX_LABEL_LENGTH:
            mend = f"Write a word or a unit of at most {MAX_LABEL_LENGTH} characters, such as rpm."
            raise entry.fault(f"'{label[:MAX_LABEL_LENGTH]}' cannot be a label", mend)
    return labels


def read_constant(name: str, entry: Entry, table: UnitTable) -> tuple[Quantity, Constant]:
    if not entry.is_mapping:
        mend = f"Write '{name}: {{meaning: ..., value: ...}}'."
        raise entry.fault(f"the constant {name} needs its meaning", mend)
    fields = entry.fields(("meaning", "value"), ("symbol", "rough"))
    value, unit = fields["value"].read(lambda text: amounts.amount(text, table))
    described = {key: fields[key] for key in ("meaning", "symbol") if key in fields}
    described["unit"] = Entry(unit.text, entry.where)
    quantity = read_quantity(name, Entry(described, entry.where), table, None)
    rough = fields["rough"].number(-1e30, 1e30) if "rough" in fields else None
    return quantity, Constant(name, value, rough)


def read_units(entries: Mapping[str, Entry], known: tuple[Unit, ...]) -> tuple[Unit, ...]:
    """`known`, and units defined as in `furlong: 220 yd`."""
    for symbol, entry in entries.items():
        table = table_with(known)
        with located(entry.where):
            size, base = amounts.amount(entry.text(), table)
        scale = base.scale * Fraction(size)
        unit = replace(base.as_difference() if base.offset else base, scale=scale)
        unit = replace(unit, text=symbol, shown=symbol)
        if unit in known:
            continue
        if not re.fullmatch(r"[A-Za-z]{1,30}", symbol) or size <= 0:
            raise entry.fault(f"'{symbol}' cannot be a unit", "Use letters, and a positive size.")
        if symbol in {own.text for own in known}:
            raise entry.fault(f"the unit '{symbol}' is already defined", "Rename this one.")
        known = (*known, unit)
    return known
