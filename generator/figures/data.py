"""As much of a variant as one figure may show. A kind sees nothing else, so it cannot leak."""

import math
from collections.abc import Callable, Mapping
from typing import Literal, NamedTuple

from generator import decimals
from generator.expr.tree import PI, Sym
from generator.figures.axes import list_separator
from generator.language.message import Message
from generator.markup.inline import Line, Maths, Text
from generator.markup.plain import plain_line
from generator.model.notation import VariantNotation
from generator.model.quantities import Quantity
from generator.model.template import Figure
from generator.units.si import coherent
from generator.units.table import standard


class FigureSlot(NamedTuple):
    """A quantity that a figure can show."""

    meaning: Message
    """What the alt text calls it."""
    symbol: str
    unit: str
    """A unit of the right dimension, or `x` or `y` for that of an axis."""
    role: Literal["label", "shape", "curve"] = "label"
    """A chart that is to be read tells the student its shapes and curves, but not its labels.

    A curve is an expression in the quantity of the x axis.
    """


class FigureData:
    def __init__(
        self,
        figure: Figure,
        slots: Mapping[str, FigureSlot],
        choices: Mapping[str, tuple[str, ...]],
        notation: VariantNotation,
        solved: bool,
    ) -> None:
        self._figure = figure
        self._slots = slots
        self._choices = choices
        self._notation = notation
        self.locale = notation.locale
        self.solved = solved
        self.exact = solved or figure.read
        """Whether it may be drawn to scale. If not, no unknown may be measurable from it."""
        self.to_be_read = figure.read and not solved
        self.gridded = figure.read
        self.marked: dict[str, Message | None] = {}
        """The label of each slot so far, for the alt text. None if it shares another's label."""

    def has(self, *slots: str) -> bool:
        return any(slot in self._figure.slots for slot in slots)

    def option(self, name: str) -> str:
        return self._figure.options.get(name, self._choices[name][0])

    def text(self, name: str) -> Line:
        """The author's own words, such as a caption, or nothing."""
        if name in self._figure.texts:
            return self._notation.phrase(self._figure.texts[name])
        return ()

    def words(self, message: Message) -> Line:
        if not message.arguments:  # Most labels hold no maths, and plain text is worded sooner.
            return (Text(self.locale.text(message)),)
        return self._notation.line(message)

    def axis(self, name: str) -> Quantity:
        return self._figure.axes[name]

    def value(self, slot: str) -> float | None:
        """In SI. None if the slot is empty, has no value, or must stay hidden."""
        if slot not in self._figure.slots:
            return None
        shapes = self.exact and self._slots[slot].role != "label"
        if not (self.solved or shapes or self.is_given(slot)):
            return None
        formula, values = self._figure.slots[slot], self._notation.values
        value = formula(values) if all(name in values for name in formula.names) else math.nan
        return None if math.isnan(value) else value

    def curve(self, slot: str) -> Callable[[float], float] | None:
        if not self.exact or slot not in self._figure.slots:
            return None
        formula, variable = self._figure.slots[slot], self.axis("x").name
        values = {**self._notation.values, variable: 0.0}
        if not all(name in values for name in formula.names):
            return None

        def at(x: float) -> float:
            values[variable] = x
            return formula(values)

        return at

    def is_given(self, slot: str) -> bool:
        name = self._name(slot)
        return name is not None and isinstance(self._notation.inline(name), Text)

    def label(self, *slots: str) -> Line:
        """`h = 4 m`, or the symbol alone. Several slots are ones that are equal.

        A question names only one of them, since the equality could be an answer.
        """
        if not self.solved:
            slots = (max(slots, key=lambda slot: (self.is_given(slot), self.has(slot))),)
        symbols = " = ".join(dict.fromkeys(map(self._symbol, slots)))
        amount = next(filter(None, map(self._amount, slots)), "")
        line: Line = (Maths(symbols), Text(f" = {amount}")) if amount else (Maths(symbols),)
        self.marked |= dict.fromkeys(slots)
        self.marked[slots[0]] = Message(
            "alt-label", meaning=self._slots[slots[0]].meaning, label=plain_line(line)
        )
        return line

    def labels(self, *slots: str) -> Line:
        """Those of the slots that are filled, as one line."""
        line: Line = ()
        for slot in filter(self.has, slots):
            if line:
                line += (Text(list_separator(self.locale)),)
            line += self.label(slot)
        return line

    def unmarked(self) -> Line:
        """The givens that found no place in the drawing, but that the student must be told."""
        slots = (s for s in self._figure.slots if self._slots[s].role != "curve")
        return self.labels(*(s for s in slots if s not in self.marked and self.is_given(s)))

    def _name(self, slot: str) -> str | None:
        formula = self._figure.slots.get(slot)
        if formula and isinstance(formula.tree, Sym) and formula.tree != PI:
            return formula.tree.name
        return None

    def _symbol(self, slot: str) -> str:
        if name := self._name(slot):
            return self._notation.symbol(name)
        own = self._slots[slot]
        return own.symbol or self.axis(own.unit).symbol

    def _amount(self, slot: str) -> str:
        name, notation = self._name(slot), self._notation
        if name and isinstance(printed := notation.inline(name), Text):
            return printed.text
        if not self.solved or (value := self.value(slot)) is None:
            return ""
        text = self._slots[slot].unit
        axis = self._figure.axes.get(text)
        if name:
            unit = axis.unit if axis and not notation.is_asked(name) else notation.unit(name)
            unit = unit if unit.fits(notation.unit(name)) else notation.unit(name)
            return notation.amount(notation.value(name, unit), unit)
        unit = axis.unit if axis else standard().parse(text)
        return notation.amount(
            decimals.shortened(coherent(unit, standard()).restate(value, unit)), unit
        )
