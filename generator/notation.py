"""How one variant's symbols, numbers and placeholders are printed."""

from collections.abc import Callable, Hashable
from decimal import Decimal
from functools import cached_property
from typing import Any, TypeVar

from generator import decimals
from generator.expr.latex import ANGLE, Printer
from generator.expr.layout import Layout, Slot, filled
from generator.expr.tree import Node
from generator.frozen import remembered
from generator.markup import prose
from generator.markup.inline import Inline, Line, Maths, Text
from generator.model.template import NumberAsk, Template
from generator.model.variant import Datum, Variant
from generator.plan.solve import Values
from generator.units.table import standard
from generator.units.unit import Unit

T = TypeVar("T")
_MOST_KEPT = 5000


def amount_text(value: Decimal, unit: Unit) -> str:
    return decimals.as_text(value) + unit.suffix


def amount_latex(value: Decimal, unit: Unit) -> str:
    return decimals.as_latex(value) + unit.latex_suffix


def marks_text(marks: float) -> str:
    return f"{marks:g} mark" + ("" if marks == 1 else "s")


class _Shared:
    """What is the same for all of a template's variants."""

    def __init__(self, template: Template) -> None:
        self.constants = {
            each.name: Datum(each.value, template.quantities[each.name].unit)
            for each in template.constants
        }
        self.asked = {ask.name: ask.unit for ask in template.asks if isinstance(ask, NumberAsk)}
        self.units = [given.unit.text for given in template.given]
        self.kept: dict[Hashable, Any] = {}


@remembered
def _shared(template: Template) -> _Shared:
    return _Shared(template)


class Notation:
    def __init__(self, variant: Variant, values: Values | None = None) -> None:
        """`values` replaces the variant's own, to print a rejected root."""
        shared, given = _shared(variant.template), variant.drawn.given
        self._variant = variant
        self.quantities = variant.template.quantities
        self.values = values or variant.drawn.values
        self._printed = given | shared.constants
        self._asked = shared.asked
        usual = [datum.unit.text for datum in given.values()] == shared.units
        if len(shared.kept) > _MOST_KEPT:
            shared.kept = {}
        self._kept = shared.kept if usual else {}
        self._shown: dict[Hashable, str] = {}

    def once(self, key: Hashable, make: Callable[[], T]) -> T:
        """Shares wording among a template's variants. The key must hold any value that it uses."""
        try:
            found: T = self._kept[key]
        except KeyError:
            found = self._kept[key] = make()
        return found

    @cached_property
    def symbols(self) -> Printer:
        return Printer(lambda name, _: self.symbol(name), degrees=True)

    @cached_property
    def letters(self) -> Printer:
        """As `symbols`, but an angle of π stays π."""
        return Printer(lambda name, _: self.symbol(name))

    @cached_property
    def numbers(self) -> Printer:
        return Printer(self.number, numbers=True, degrees=True)

    def symbol(self, name: str) -> str:
        return self.quantities[name].symbol

    def inline(self, name: str) -> Inline:
        """A placeholder: a word, a given as printed, or else a symbol. Never an answer."""
        if datum := self._printed.get(name):
            return Text(amount_text(datum.value, datum.unit))
        if name in self._variant.drawn.words:
            return Text(self._variant.drawn.words[name])
        return Maths(self.symbol(name))

    def latex(self, name: str) -> str:
        datum = self._printed.get(name)
        return amount_latex(datum.value, datum.unit) if datum else self.symbol(name)

    def phrase(self, text: str) -> Line:
        return prose.phrase(text, self)

    def general(self, text: str) -> Line:
        """A law's prose, in which every placeholder is a symbol."""
        return self.once(text, lambda: prose.phrase(text, _Symbols(self)))

    def unit(self, name: str) -> Unit:
        """The unit in which the reader meets this quantity."""
        datum = self._printed.get(name)
        return datum.unit if datum else self._asked.get(name) or self.quantities[name].unit

    def is_asked(self, name: str) -> bool:
        return name in self._asked

    def in_degrees(self, name: str) -> bool:
        return self.unit(name).shown == "°"

    def value(self, name: str, unit: Unit) -> Decimal:
        """Four figures, or all of them for a datum that converts exactly."""
        quantity, stated = self.quantities[name], self.values[name]
        stated = stated if unit is quantity.si else quantity.from_si(stated, unit)
        exact = name in self._printed and decimals.is_round(stated, 9)
        return decimals.shortened(stated, 9 if exact else 4)

    def _digits(self, name: str, unit: Unit) -> str:
        shown: dict[Hashable, str]
        shown = self._kept if name in self._printed else self._shown  # data recur; results do not
        key = (name, unit.text, self.values[name])
        if (digits := shown.get(key)) is None:
            digits = shown[key] = decimals.as_latex(self.value(name, unit))
        return digits

    def stated(self, name: str, unit: Unit | None = None) -> str:
        unit = unit or self.unit(name)
        return self._digits(name, unit) + unit.latex_suffix

    def results(self, name: str) -> list[str]:
        """The value in SI, and then in the unit that was asked for."""
        si, own = self.quantities[name].si, self.unit(name)
        if own.shown == "°":
            return [self.stated(name, own)]
        if name not in self._asked or own.shown == si.shown:
            return [self.stated(name, si)]
        return [self.stated(name, si), self.stated(name, own)]

    def _entering(self, name: str, wanted: str | None) -> tuple[Unit, str]:
        """The unit in which a value enters a formula, and what is written after it there."""
        if wanted == ANGLE and self.in_degrees(name):
            return self.unit(name), self.unit(name).latex_suffix
        return self.quantities[name].si if wanted in (None, ANGLE) else standard().parse(wanted), ""

    def number(self, name: str, wanted: str | None) -> str:
        unit, suffix = self._entering(name, wanted)
        return self._digits(name, unit) + suffix

    def putting_in(self, form: Node, angle: bool) -> Callable[["Notation"], str]:
        """Prints the form with any variant's numbers, laying it out only once."""

        def slot(name: str, wanted: str | None) -> Layout:
            unit, suffix = self._entering(name, wanted)
            return Slot(name, unit), suffix

        layout = Printer(slot, numbers=True, degrees=True).lay_out(form, angle)
        return lambda n: filled(layout, lambda each: n._digits(each.name, each.unit))


class _Symbols:
    def __init__(self, notation: Notation) -> None:
        self._notation = notation

    def latex(self, name: str) -> str:
        return self._notation.symbol(name)

    def inline(self, name: str) -> Inline:
        return Maths(self.latex(name))
