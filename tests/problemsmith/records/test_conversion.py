"""Nothing that the engine holds may be lost on its way through a stored record."""

import dataclasses
import itertools
import types
import typing
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from enum import Enum
from fractions import Fraction
from functools import cache
from pathlib import Path

import msgspec
import pytest

from generator.bank import Bank
from generator.expr.formula import Formula, Relation
from generator.model.fields import Option
from generator.model.parts import Ask, Part
from generator.problem import Problem
from generator.units.unit import BASES, Unit
from grader.context import Rules
from grader.verdict import PartResult, Verdict
from problemsmith.records import formats
from problemsmith.records.attempts import Attempt, Recall, Review, Round
from problemsmith.records.versioning import Format

FORMATS = {name: each for name, each in vars(formats).items() if isinstance(each, Format)}
NOW = datetime(2031, 3, 14, tzinfo=UTC)
GOLDEN_BANK = Path(__file__).parents[2] / "golden" / "bank"
_LEAVES = {
    str: lambda n: f"text {n}",
    int: lambda n: n,
    float: lambda n: 1 / n,
    Decimal: lambda n: Decimal(n) / 8,
    Fraction: lambda n: Fraction(1, n),
    datetime: lambda n: NOW + timedelta(seconds=n),
    Formula: lambda n: Formula.parse(f"x + {n}"),
    Relation: lambda n: Relation.parse(f"x < {n}"),
}
_CONSTRAINED = {
    (Rules, "decimal"): ",",
    (Unit, "dimension"): tuple(range(len(BASES))),
    (Option, "label"): "An author's option",
}


class Filler:
    """Builds values from their annotations, with every field set and no two leaves alike.

    A collection holds each member of a union, and every kind of ask. A part's field must agree
    with the rest of it, so parts are taken from real variants.
    """

    def __init__(self, flags: bool) -> None:
        self.flags = flags
        self.count = itertools.count(2)

    def one(self, kind):
        origin, arguments = typing.get_origin(kind), typing.get_args(kind)
        if origin in (types.UnionType, typing.Union):
            return self.each(kind)[0]
        if origin is typing.Literal:
            return arguments[-1]
        if origin is dict:
            return {self.one(str): value for value in self.each(arguments[1])}
        if origin is tuple and arguments[-1] is ...:
            return tuple(self.each(arguments[0]))
        if origin is tuple:
            return tuple(map(self.one, arguments))
        if kind is Part:
            return _real_parts()[0]
        if kind is bool:
            return self.flags
        if kind in _LEAVES:
            return _LEAVES[kind](next(self.count))
        if issubclass(kind, Enum):
            return list(kind)[-1]
        return kind(**{name: self.field(kind, name, hint) for name, hint in _fields(kind).items()})

    def field(self, owner, name, hint):
        return _CONSTRAINED.get((owner, name)) or self.one(hint)

    def each(self, kind):
        if kind is Ask:
            return [self.one(each) for each in _kinds_of(Ask)]
        if kind is Part:
            return _real_parts()
        is_union = typing.get_origin(kind) in (types.UnionType, typing.Union)
        members = typing.get_args(kind) if is_union else [kind]
        return [self.one(member) for member in members if member is not types.NoneType]


def _kinds_of(base):
    return [each for kind in base.__subclasses__() for each in (kind, *_kinds_of(kind))]


@cache
def _real_parts():
    bank = Bank([GOLDEN_BANK])
    paths = (path for path in bank.paths.values() if path.is_relative_to(GOLDEN_BANK))
    return [part for path in paths for part in Problem(bank.load(path)).variant("1").parts]


def _fields(kind):
    hints = typing.get_type_hints(kind)
    listed = dataclasses.fields if dataclasses.is_dataclass(kind) else msgspec.structs.fields
    return {field.name: hints[field.name] for field in listed(kind)}


@pytest.mark.parametrize("flags", [True, False])
@pytest.mark.parametrize("name", FORMATS)
def test_every_field_of_every_class_survives_being_stored(name, flags):
    stored = FORMATS[name]
    value = Filler(flags).one(typing.get_type_hints(stored.from_schema)["return"])
    assert stored.decode(stored.encode(value)) == value


def test_every_kind_of_part_is_among_those_that_are_stored_above():
    assert {type(part) for part in _real_parts()} == set(_kinds_of(Part))


@pytest.mark.parametrize("verdict", Verdict)
def test_every_verdict_survives_being_stored(verdict):
    state = Round((Attempt("F", "3", NOW, PartResult(verdict, 0, 1, "")),))
    assert formats.ROUND.decode(formats.ROUND.encode(state)) == state


@pytest.mark.parametrize("recall", Recall)
def test_every_grade_of_recall_survives_being_stored(recall):
    review = Review("tank", NOW, recall, 0.5)
    assert formats.REVIEW.decode(formats.REVIEW.encode(review)) == review
