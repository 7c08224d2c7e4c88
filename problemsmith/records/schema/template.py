"""The stored form of a problem's template."""

from decimal import Decimal
from typing import Generic, Literal

from problemsmith.records.schema.base import AskT, Stored
from problemsmith.records.schema.values import Draw, Given, Quantity, Unit


class Constant(Stored, frozen=True):
    name: str
    value: Decimal
    rough: Decimal | None = None


class Mistake(Stored, frozen=True):
    name: str
    feedback: str
    equation: str


class Law(Stored, frozen=True):
    name: str
    says: str
    equation: str
    mistakes: tuple[Mistake, ...] = ()
    also: tuple[str, ...] = ()


class Condition(Stored, frozen=True):
    relation: str
    because: str = ""


class Words(Stored, frozen=True):
    name: str
    values: tuple[str, ...]
    group: str


class Figure(Stored, frozen=True):
    kind: str
    place: Literal["question", "solution", "both"]
    slots: dict[str, str]
    options: dict[str, str]
    texts: dict[str, str]
    axes: dict[str, Quantity]
    read: bool = False


class Template(Stored, Generic[AskT], frozen=True):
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
    asks: tuple[AskT, ...]
    symbols: tuple[str, ...] = ()
    words: tuple[Words, ...] = ()
    units: tuple[Unit, ...] = ()
    figures: tuple[Figure, ...] = ()
