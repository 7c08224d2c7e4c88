"""The stored form of a planned problem, and of what is drawn for a variant."""

from decimal import Decimal
from typing import Generic

from msgspec import field

from problemsmith.records.schema.base import AskT, PartT, Stored
from problemsmith.records.schema.plan import Plan
from problemsmith.records.schema.template import Template
from problemsmith.records.schema.values import Unit


class Planned(Stored, Generic[AskT], frozen=True):
    template: Template[AskT]
    plan: Plan


class Datum(Stored, frozen=True):
    value: Decimal
    unit: Unit


class WorkingStep(Stored, Generic[PartT], frozen=True):
    leads_to: str
    share: float
    part: PartT


class Drawn(Stored, Generic[PartT], frozen=True):
    seed: str
    given: dict[str, Datum]
    values: dict[str, float]
    parts: tuple[PartT, ...]
    words: dict[str, str] = field(default_factory=dict)
    warnings: tuple[str, ...] = ()
    working: tuple[WorkingStep[PartT], ...] = ()
