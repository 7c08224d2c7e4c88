"""Reads a template's `figures`."""

from collections.abc import Iterable, Mapping
from typing import Literal

from msgspec.structs import replace

from generator.errors import InputError, listing, located, suggest
from generator.expr import dimensions, tree
from generator.expr.formula import Formula, Relation
from generator.expr.tree import Call, Sym
from generator.figures.kind import YES_OR_NO, FigureKind
from generator.figures.kinds import FIGURE_KINDS
from generator.language.locale import ENGLISH
from generator.load import amounts
from generator.load.context import Context
from generator.load.laws import check_known
from generator.load.quantities import read_quantity
from generator.model.quantities import Quantity
from generator.model.template import Figure
from generator.source.entry import Entry, Fields
from generator.units.unit import Unit

_PLACES: dict[str, Literal["question", "solution", "both"]] = {
    "question": "question",
    "solution": "solution",
    "both": "both",
}


def read_figure(entry: Entry, context: Context, printed: Mapping[str, Unit]) -> Figure:
    """`printed` holds the units of the givens and answers, which a chart's axes follow."""
    name, kind = _kind(entry)
    fields = entry.fields(
        ("kind", "in", *(axis for axis, default in kind.axes.items() if not default)),
        ("read", "show", "caption", *kind.slots, *kind.options, *kind.texts, *kind.axes),
    )
    for shown in fields.listed("show"):
        if (slot := shown.text()) not in kind.slots:
            mend = suggest(slot, kind.slots, f"Its slots are {listing(kind.slots)}.")
            raise shown.fault(f"'{slot}' is not a slot of {name}", mend)
        if fields.setdefault(slot, shown) is not shown:
            raise shown.fault(f"{slot} is filled twice", "Remove it from one place.")
    for slot in kind.required:
        if slot not in fields:
            raise entry.fault(f"the {name} has no '{slot}'", f"Add '{slot}: ...'.")
    axes = {axis: _axis(axis, fields, kind, context, printed) for axis in kind.axes}
    figure = Figure(
        kind=name,
        place=_PLACES[fields["in"].one_of(*_PLACES)],
        slots={s: _slot(s, fields[s], kind, axes, context) for s in kind.slots if s in fields},
        options={o: _option(fields[o], kind.options[o]) for o in kind.options if o in fields},
        texts={t: context.phrase(fields[t]) for t in ("caption", *kind.texts) if t in fields},
        axes=axes,
        read=fields.read("read", Entry.flag, False),
    )
    if figure.read and not kind.readable:
        readable = listing(name for name, each in FIGURE_KINDS.items() if each.readable)
        raise fields["read"].fault(f"values cannot be read off {name}", f"They can off {readable}.")
    if figure.place != "solution" and not figure.read and not kind.can_be_schematic:
        raise fields["in"].fault(
            f"a {name} is always to scale, so it could give an answer away",
            "Add 'read: yes' if students are meant to read it, or put it in the solution.",
        )
    return figure


def names_shown(figures: Iterable[Figure]) -> tuple[set[str], set[str]]:
    """The names whose values the question's figures print, and those that can be read off them."""
    printed: set[str] = set()
    plotted: set[str] = set()
    for figure in figures:
        if figure.place == "solution":
            continue
        for slot, formula in figure.slots.items():
            role = FIGURE_KINDS[figure.kind].slots[slot].role
            if role != "curve" and isinstance(formula.tree, Sym):
                printed.update(formula.names)
            elif role != "label" and figure.read:
                swept = {figure.axes["x"].name} if role == "curve" else set()
                plotted.update(set(formula.names) - swept)
    return printed, plotted


def _kind(entry: Entry) -> tuple[str, FigureKind]:
    every = f"The kinds are {listing(FIGURE_KINDS)}."
    if not (named := entry.mapping().get("kind")):
        raise entry.fault("the figure has no 'kind'", every)
    if (name := named.text()) not in FIGURE_KINDS:
        raise named.fault(
            f"there is no kind of figure '{name}'", suggest(name, FIGURE_KINDS, every)
        )
    return name, FIGURE_KINDS[name]


def _option(entry: Entry, choices: tuple[str, ...]) -> str:
    if set(choices) == set(YES_OR_NO):
        return "yes" if entry.flag() else "no"
    return entry.one_of(*choices)


def _axis(
    axis: str, fields: Fields, kind: FigureKind, context: Context, printed: Mapping[str, Unit]
) -> Quantity:
    """A quantity of the problem, perhaps in another unit, or one described here."""
    default, entry = kind.axes[axis], fields.get(axis)
    where = (entry or fields["kind"]).where
    own = dict(entry.mapping() if entry.is_mapping else {"name": entry}) if entry else {}
    if "name" not in own and not default:
        raise InputError(f"the axis {axis} has no 'name'", "Add 'name: ...'.", where)
    name = default.name if default else ""
    if "name" in own:
        name = own.pop("name").text()
    base = context.scope.quantities.get(name)
    if base:
        base = replace(base, unit=printed.get(name, base.unit))
    if default:
        meaning = ENGLISH.text(default.meaning)  # It is stored with the author's own meanings.
        described = {"meaning": Entry(meaning, where), "unit": Entry(default.unit, where)}
        usual = read_quantity(name, Entry(described, where), context.table, None)
        base = replace(base, meaning=usual.meaning) if base else usual
    elif not own:
        check_known([name], context.scope.quantities, fields[axis])
    quantity = read_quantity(name, Entry(own, where, f"the axis {axis}"), context.table, base)
    with located(where):
        for other in filter(None, (base, usual if default else None)):
            amounts.fitted(quantity.unit, other)
    return replace(quantity, si=base.si) if base else quantity


def _slot(
    name: str, entry: Entry, kind: FigureKind, axes: Mapping[str, Quantity], context: Context
) -> Formula:
    slot, formula = kind.slots[name], entry.read(Formula.parse)
    quantities = dict(context.scope.quantities)
    if slot.role == "curve":
        quantities[axes["x"].name] = axes["x"]
    check_known(formula.names, quantities, entry)
    if any(isinstance(n, Call) and n.name in ("diff", "integral") for n in tree.walk(formula.tree)):
        raise entry.fault("a figure cannot use diff or integral", "Write out the result.")
    wanted = axes[slot.unit].unit if slot.unit in axes else context.table.parse(slot.unit)
    units = {own: quantity.unit for own, quantity in quantities.items()}
    subject = f"the slot '{name}'"
    with located(entry.where):
        dimensions.check(Relation([Sym(subject), formula.tree]), units | {subject: wanted})
    if isinstance(formula.tree, Sym) and formula.names:
        own = units[formula.names[0]]
        if own.is_angle != wanted.is_angle:
            cause = f"{subject} takes {'an' if wanted.is_angle else 'no'} angle"
            raise entry.fault(f"{cause}, but {formula} is in '{own.text}'", "Name another.")
    return formula
