"""The steps that solve a problem, as data. The algebra makes them once for all variants."""

from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache
from typing import Literal

from generator.expr import tree
from generator.expr.formula import Formula, Relation
from generator.frozen import Frozen
from generator.model.quantities import Given


class Step(Frozen, frozen=True, cache_hash=True, dict=True):
    """Finds one unknown from values that are already known.

    `forms` depends on the method:
    - closed: each is a root.
    - first: each is the angle of one tangent, in another quadrant; the first is the usual one.
    - polynomial: the coefficients, highest power first.
    - numeric: there are none, and `equation` is searched for its roots.
    """

    unknown: str
    laws: tuple[int, ...]
    """Indices into the template's laws. With several, the others go into the last."""
    method: Literal["closed", "first", "polynomial", "numeric"]
    forms: tuple[Formula, ...]
    equation: Relation
    """With only the unknown left to find, and any `partners`."""
    substitutions: tuple[Relation, ...] = ()
    """What each of the other laws became on its way into the last."""
    verify: bool = False
    """Whether a root may be spurious, as after squaring both sides."""
    system: tuple[Relation, ...] = ()
    """Further equations that are searched together with `equation`, one for each partner."""
    partners: tuple[str, ...] = ()
    """The other unknowns of that search. Later steps give them their values."""

    @cached_property
    def formula(self) -> Formula | None:
        """Its one root, where no other can arise and none need be checked."""
        if len(self.forms) != 1 or self.verify:
            return None
        nodes = tree.walk(self.forms[0].tree)
        has_direction = any(isinstance(node, tree.Call) and node.name == "atan2" for node in nodes)
        return None if has_direction else self.forms[0]

    @cached_property
    def leaves(self) -> frozenset[str]:
        """Its inputs, and π if it uses that."""
        sides = (side for equation in (*self.system, self.equation) for side in equation.sides)
        names = frozenset().union(*(formula.leaves for formula in (*sides, *self.forms)))
        return names - {self.unknown, *self.partners}

    @cached_property
    def inputs(self) -> frozenset[str]:
        return self.leaves - {"pi"}


class MistakePlan(Frozen, frozen=True):
    """The steps that change when a student makes one listed mistake."""

    name: str
    feedback: str
    laws: tuple[int, ...]
    steps: tuple[Step, ...]
    guarded: bool = False
    """Whether a variant is redrawn if this mistake would earn it full marks."""


class MistakenFormula(Frozen, frozen=True):
    name: str
    feedback: str
    formula: Formula


class Derivation(Frozen, frozen=True):
    """The key of a formula part, and the steps that lead to it."""

    steps: tuple[Step, ...]
    results: tuple[Formula, ...]
    """Each step's unknown in the variables of the answer. The last is the key."""
    mistakes: tuple[MistakenFormula, ...] = ()


class FormulaGoal(Frozen, frozen=True):
    """A quantity that is to be found as a formula in these variables."""

    quantity: str
    variables: tuple[str, ...]


class Stage(Frozen, frozen=True):
    """Works out givens that are printed rounded, as a measurement would be."""

    steps: tuple[Step, ...]
    yields: tuple[Given, ...]


class Plan(Frozen, frozen=True):
    steps: tuple[Step, ...]
    mistakes: tuple[MistakePlan, ...] = ()
    derivations: dict[str, Derivation] = {}  # noqa: RUF012 (msgspec copies it)
    stages: tuple[Stage, ...] = ()
    strict: tuple[str, ...] = ()
    """Parts whose author's tolerance is too tight for three-figure working on almost any draw."""
    other_routes: tuple[tuple[Step, ...], ...] = ()
    """For each other honest route that a law lists, the steps that change along it."""


def with_replaced(steps: Sequence[Step], replacements: Sequence[Step]) -> tuple[Step, ...]:
    """The steps under a mistake or another route, which lists every step that it changes."""
    changed = {step.unknown for step in replacements}
    return (*(step for step in steps if step.unknown not in changed), *replacements)


def leading_to(names: Iterable[str], steps: Sequence[Step]) -> tuple[Step, ...]:
    """The steps that these names rest on."""
    return _leading_to(tuple(names), tuple(steps))


def following(names: Iterable[str], steps: Sequence[Step]) -> tuple[Step, ...]:
    """The steps that rest on these names."""
    return _following(tuple(names), tuple(steps))


@lru_cache(maxsize=8192)
def _leading_to(names: tuple[str, ...], steps: tuple[Step, ...]) -> tuple[Step, ...]:
    needed, kept = set(names), []
    for step in reversed(steps):
        if step.unknown in needed:
            needed |= step.inputs
            kept.append(step)
    return tuple(reversed(kept))


@lru_cache(maxsize=8192)
def _following(names: tuple[str, ...], steps: tuple[Step, ...]) -> tuple[Step, ...]:
    changed, kept = set(names), []
    for step in steps:
        if step.unknown not in changed and not changed.isdisjoint(step.leaves):
            changed.add(step.unknown)
            kept.append(step)
    return tuple(kept)
