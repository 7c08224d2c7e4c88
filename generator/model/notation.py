"""How a problem's symbols, numbers and sentences are printed for one reader."""

from collections.abc import Mapping
from decimal import Decimal
from functools import cached_property, lru_cache

from generator import decimals
from generator.expr import tree
from generator.expr.formula import Relation
from generator.expr.latex import ANGLE, Printer
from generator.expr.layout import Layout, Slot, filled, row
from generator.language.locale import Locale
from generator.language.message import Message
from generator.markup import prose
from generator.markup.inline import Inline, Line, Maths, Text
from generator.markup.plain import plain_line
from generator.markup.sentences import worded
from generator.model.fields import Menu
from generator.model.quantities import Datum, Quantity, Values
from generator.units.table import standard
from generator.units.unit import Unit


class Notation:
    """It knows no variant's numbers, so whatever is worded with it holds for every variant."""

    def __init__(
        self,
        quantities: Mapping[str, Quantity],
        asked_units: Mapping[str, Unit],
        locale: Locale,
        data_units: Mapping[str, Unit],
    ) -> None:
        self.quantities = quantities
        self.asked_units = asked_units
        self.locale = locale
        self.data_units = data_units

    def symbol(self, name: str) -> str:
        return self.quantities[name].symbol

    def unit(self, name: str) -> Unit:
        """The unit in which the reader meets this quantity."""
        return self.data_units.get(name) or self.asked_units.get(name) or self.quantities[name].unit

    def is_asked(self, name: str) -> bool:
        return name in self.asked_units

    def in_degrees(self, name: str) -> bool:
        return self.unit(name).shown == "°"

    def amount(self, value: Decimal, unit: Unit) -> str:
        return self.locale.number(value) + unit.suffix

    def amount_latex(self, value: Decimal, unit: Unit) -> str:
        return self.locale.latex(value) + unit.latex_suffix

    def general(self, text: str) -> Line:
        """An author's prose that is true of every variant: its placeholders print as symbols."""
        return prose.phrase(text, _Symbols(self.quantities, {}), self.locale)

    def line(self, message: object) -> Line:
        """A message, or any argument of one, in words."""
        return worded(self.locale.pieces(message), self.general)

    def plain(self, message: object) -> str:
        return plain_line(self.line(message))

    @cached_property
    def symbols(self) -> Printer:
        return Printer(lambda name, _: self.symbol(name), self.locale, degrees=True)

    @cached_property
    def letters(self) -> Printer:
        """As `symbols`, but an angle of π stays π."""
        return Printer(lambda name, _: self.symbol(name), self.locale)

    @cached_property
    def numbers(self) -> Printer:
        """Lays a formula out with a slot for each value."""
        return Printer(self.slot, self.locale, numbers=True, degrees=True)

    def relation(self, relation: Relation) -> str:
        """In symbols. If one side is an angle in degrees, π on the other is printed as 180°."""
        sides = (s.name for s in relation.trees if isinstance(s, tree.Sym) and s != tree.PI)
        return self.symbols.relation(relation, any(map(self.in_degrees, sides)))

    def slot(self, name: str, wanted: str | None) -> Layout:
        """A value as it enters a formula: in SI, unless the formula wants another unit."""
        if wanted == ANGLE and self.in_degrees(name):
            return self.stated(name)
        if wanted is None or wanted == ANGLE:
            return Slot(name, self.quantities[name].si)
        return Slot(name, standard().parse(wanted))

    def stated(self, name: str, unit: Unit | None = None) -> Layout:
        """A value with its unit."""
        unit = unit or self.unit(name)
        return row(Slot(name, unit), unit.latex_suffix)

    def results(self, name: str) -> list[Layout]:
        """The value in SI, and then in the unit that was asked for."""
        si, own = self.quantities[name].si, self.unit(name)
        if self.in_degrees(name):
            return [self.stated(name, own)]
        if not self.is_asked(name) or own.shown == si.shown:
            return [self.stated(name, si)]
        return [self.stated(name, si), self.stated(name, own)]


class VariantNotation(Notation):
    """The notation with one variant's numbers and words, which fill slots and placeholders."""

    def __init__(
        self,
        quantities: Mapping[str, Quantity],
        asked_units: Mapping[str, Unit],
        locale: Locale,
        data: Mapping[str, Datum],
        values: Values,
        words: Mapping[str, str],
    ) -> None:
        data_units = {name: datum.unit for name, datum in data.items()}
        super().__init__(quantities, asked_units, locale, data_units)
        self.data = data
        self.values = values
        self._words = words

    def with_values(self, values: Values) -> "VariantNotation":
        """The same variant on another branch of its solution, to print a rejected root."""
        known = (self.quantities, self.asked_units, self.locale, self.data)
        return VariantNotation(*known, values, self._words)

    def general(self, text: str) -> Line:
        """Quantities still print as symbols, but a name or a word is this variant's own."""
        return prose.phrase(text, _Symbols(self.quantities, self._words), self.locale)

    def inline(self, name: str) -> Inline:
        """A placeholder: a given as printed, a word, or else a symbol. It is never an answer."""
        if datum := self.data.get(name):
            return Text(self.amount(datum.value, datum.unit))
        return Text(self._words[name]) if name in self._words else Maths(self.symbol(name))

    def latex(self, name: str) -> str:
        """A placeholder within maths."""
        datum = self.data.get(name)
        return self.amount_latex(datum.value, datum.unit) if datum else self.symbol(name)

    def phrase(self, text: str) -> Line:
        """An author's prose, with this variant's data in its placeholders."""
        return prose.phrase(text, self, self.locale)

    def option_lines(self, menu: Menu) -> tuple[Line, ...]:
        return tuple(self._option_line(option.label) for option in menu.options)

    def _option_line(self, label: str | Message | Datum) -> Line:
        if isinstance(label, Datum):
            return (Text(self.amount(label.value, label.unit)),)
        return self.phrase(label) if isinstance(label, str) else self.line(label)

    def value(self, name: str, unit: Unit) -> Decimal:
        """The quantity's value as it is printed."""
        return _rounded(self.values[name], self.quantities[name].si, unit, name in self.data)

    def fill(self, layout: Layout) -> str:
        return filled(layout, self._digits)

    def _digits(self, slot: Slot) -> str:
        name = slot.name
        si, is_datum = self.quantities[name].si, name in self.data
        return _in_latex(self.values[name], si, slot.unit, is_datum, self.locale)


def _rounded(value: float, si: Unit, unit: Unit, is_datum: bool) -> Decimal:
    """Four figures, or all of them for a datum that converts exactly."""
    value = value if unit is si else si.restate(value, unit)
    return decimals.shortened(value, 9 if is_datum and decimals.is_round(value, 9) else 4)


@lru_cache(maxsize=4096)
def _in_latex(value: float, si: Unit, unit: Unit, is_datum: bool, locale: Locale) -> str:
    """A result is printed in each step that uses it, and a datum recurs in many variants."""
    return locale.latex(_rounded(value, si, unit, is_datum))


class _Symbols:
    def __init__(self, quantities: Mapping[str, Quantity], words: Mapping[str, str]) -> None:
        self._quantities = quantities
        self._words = words

    def latex(self, name: str) -> str:
        return self._quantities[name].symbol

    def inline(self, name: str) -> Inline:
        return Text(self._words[name]) if name in self._words else Maths(self.latex(name))
