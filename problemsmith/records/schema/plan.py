"""The stored form of a problem's plan."""

from typing import Literal

from msgspec import field

from problemsmith.records.schema.base import Stored
from problemsmith.records.schema.values import Given


class Step(Stored, frozen=True):
    unknown: str
    laws: tuple[int, ...]
    method: Literal["closed", "first", "polynomial", "numeric"]
    forms: tuple[str, ...]
    equation: str
    substitutions: tuple[str, ...] = ()
    verify: bool = False
    system: tuple[str, ...] = ()
    partners: tuple[str, ...] = ()


class MistakePlan(Stored, frozen=True):
    name: str
    feedback: str
    laws: tuple[int, ...]
    steps: tuple[Step, ...]
    guarded: bool = False


class MistakenFormula(Stored, frozen=True):
    name: str
    feedback: str
    formula: str


class Derivation(Stored, frozen=True):
    steps: tuple[Step, ...]
    results: tuple[str, ...]
    mistakes: tuple[MistakenFormula, ...] = ()


class Stage(Stored, frozen=True):
    steps: tuple[Step, ...]
    yields: tuple[Given, ...]


class Plan(Stored, frozen=True):
    steps: tuple[Step, ...]
    replays: tuple[MistakePlan, ...] = ()
    derivations: dict[str, Derivation] = field(default_factory=dict)
    stages: tuple[Stage, ...] = ()
    strict: tuple[str, ...] = ()
    other_routes: tuple[tuple[Step, ...], ...] = ()
