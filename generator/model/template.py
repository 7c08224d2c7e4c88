"""A problem as its author wrote it, with every law bound to the problem's own names."""

import math
from collections.abc import Mapping, Set
from functools import cached_property
from typing import Literal

from generator.expr.formula import Formula, Relation
from generator.frozen import Frozen
from generator.model.parts import Ask
from generator.model.quantities import Constant, Datum, Draw, Given, Quantity, Words
from generator.units.unit import Unit


class Mistake(Frozen, frozen=True):
    name: str
    feedback: str
    equation: Relation


class Law(Frozen, frozen=True):
    name: str
    says: str
    equation: Relation
    mistakes: tuple[Mistake, ...] = ()
    also: tuple[Relation, ...] = ()
    """Other equations that an honest student may use in its place."""


class Condition(Frozen, frozen=True):
    relation: Relation
    because: str = ""


class Figure(Frozen, frozen=True):
    kind: str
    place: Literal["question", "solution", "both"]
    slots: dict[str, Formula]
    options: dict[str, str]
    texts: dict[str, str]
    axes: dict[str, Quantity]
    read: bool = False
    """Whether students are meant to take values from it."""


class Template(Frozen, frozen=True, dict=True):
    id: str
    title: str
    topic: str
    difficulty: int
    statement: str
    quantities: dict[str, Quantity]
    constants: tuple[Constant, ...]
    draws: tuple[Draw, ...]
    given: tuple[Given, ...]
    laws: tuple[Law, ...]
    conditions: tuple[Condition, ...]
    asks: tuple[Ask, ...]
    symbols: tuple[str, ...] = ()
    """Quantities that are known but stay letters, for formula parts."""
    words: tuple[Words, ...] = ()
    units: tuple[Unit, ...] = ()
    """The author's own units."""
    figures: tuple[Figure, ...] = ()

    @cached_property
    def asked_units(self) -> Mapping[str, Unit]:
        """Each quantity whose own value is the answer to a part, with the unit asked for."""
        asked = (ask.number for ask in self.asks if ask.number and not ask.varied)
        return {number.quantity: number.unit for number in asked}

    @cached_property
    def counts(self) -> frozenset[str]:
        """The quantities that are whole numbers."""
        return frozenset(name for name, quantity in self.quantities.items() if quantity.whole)

    @cached_property
    def constant_data(self) -> Mapping[str, Datum]:
        """The constants as they are printed."""
        return {c.name: Datum(c.value, self.quantities[c.name].unit) for c in self.constants}

    @cached_property
    def constant_values(self) -> Mapping[str, float]:
        """The constants in SI, and π."""
        values = {"pi": math.pi}
        for name, datum in self.constant_data.items():
            values[name] = self.quantities[name].to_si(datum.value, datum.unit)
        return values

    def conditions_on(self, names: Set[str]) -> list[tuple[int, Relation]]:
        """The conditions that can be tested once these quantities are known, with their indices."""
        relations = enumerate(condition.relation for condition in self.conditions)
        return [(index, each) for index, each in relations if names >= set(each.names)]

    @property
    def goals(self) -> list[str]:
        """The quantities whose values the parts need, in the order of the parts."""
        return [name for ask in self.asks for name in ask.needs]

    @property
    def texts(self) -> list[str]:
        """All the prose that may hold a placeholder for a name or a place."""
        return [
            self.statement,
            *(condition.because for condition in self.conditions),
            *(text for ask in self.asks for text in ask.texts),
            *(text for figure in self.figures for text in figure.texts.values()),
        ]
