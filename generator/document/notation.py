"""How one variant's symbols, numbers and placeholders are printed."""

from decimal import Decimal

from generator import decimals
from generator.document import prose
from generator.document.model import Inline, Line, Maths, Text
from generator.draw.variant import NumberPart, Variant
from generator.expr.latex import ANGLE, Printer
from generator.plan.solve import Values
from generator.units.table import standard
from generator.units.unit import Unit


def amount_text(value: Decimal, unit: Unit) -> str:
    return decimals.as_text(value) + unit.suffix


def amount_latex(value: Decimal, unit: Unit) -> str:
    return decimals.as_latex(value) + unit.latex_suffix


def marks_text(marks: float) -> str:
    return f"{marks:g} mark" + ("" if marks == 1 else "s")


class Notation:
    def __init__(self, variant: Variant, values: Values | None = None) -> None:
        """`values` replaces the variant's own, to print a rejected root."""
        self._variant = variant
        self.quantities = variant.template.quantities
        self.values = values or variant.drawn.values
        self._printed = {
            name: (each.value, each.unit) for name, each in variant.drawn.given.items()
        }
        for constant in variant.template.constants:
            self._printed[constant.name] = (constant.value, self.quantities[constant.name].unit)
        self._asked = {p.name: p.unit for p in variant.parts if isinstance(p, NumberPart)}
        self.symbols = Printer(lambda name, _: self.symbol(name), degrees=True)
        self.letters = Printer(lambda name, _: self.symbol(name))
        self.numbers = Printer(self.number, numbers=True, degrees=True)

    def symbol(self, name: str) -> str:
        return self.quantities[name].symbol

    def inline(self, name: str) -> Inline:
        """A placeholder: a word, a given as printed, or else a symbol. Never an answer."""
        if name in self._variant.drawn.words:
            return Text(self._variant.drawn.words[name])
        if name in self._printed:
            return Text(amount_text(*self._printed[name]))
        return Maths(self.symbol(name))

    def latex(self, name: str) -> str:
        if name in self._printed:
            return amount_latex(*self._printed[name])
        return self.symbol(name)

    def phrase(self, text: str) -> Line:
        return prose.phrase(text, self)

    def general(self, text: str) -> Line:
        """A law's prose, in which every placeholder is a symbol."""
        return prose.phrase(text, _Symbols(self))

    def unit(self, name: str) -> Unit:
        """The unit in which the reader meets this quantity."""
        printed = self._printed.get(name)
        return printed[1] if printed else self._asked.get(name, self.quantities[name].unit)

    def is_asked(self, name: str) -> bool:
        return name in self._asked

    def in_degrees(self, name: str) -> bool:
        return self.unit(name).shown == "°"

    def value(self, name: str, unit: Unit) -> Decimal:
        """Four figures, or all of them for a datum that converts exactly."""
        stated = self.quantities[name].from_si(self.values[name], unit)
        exact = name in self._printed and decimals.is_round(stated, 9)
        return decimals.shortened(stated, 9 if exact else 4)

    def stated(self, name: str, unit: Unit | None = None) -> str:
        unit = unit or self.unit(name)
        return amount_latex(self.value(name, unit), unit)

    def results(self, name: str) -> list[str]:
        """The value in SI, and then in the unit that was asked for."""
        si = self.quantities[name].si
        if self.in_degrees(name):
            return [self.stated(name)]
        if name not in self._asked or self.unit(name).shown == si.shown:
            return [self.stated(name, si)]
        return [self.stated(name, si), self.stated(name)]

    def number(self, name: str, wanted: str | None) -> str:
        if wanted == ANGLE and self.in_degrees(name):
            return self.stated(name)
        unit = self.quantities[name].si if wanted in (None, ANGLE) else standard().parse(wanted)
        return decimals.as_latex(self.value(name, unit))


class _Symbols:
    def __init__(self, notation: Notation) -> None:
        self._notation = notation

    def latex(self, name: str) -> str:
        return self._notation.symbol(name)

    def inline(self, name: str) -> Inline:
        return Maths(self.latex(name))
