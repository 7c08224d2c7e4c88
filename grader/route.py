"""A way of working a problem that differs from its plan."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from generator.model.plan import Step, with_replaced
from generator.model.quantities import Values
from generator.model.template import Template
from generator.plan.solve import value_of


@dataclass(frozen=True)
class Route:
    steps: tuple[Step, ...]
    """All of them, in order."""
    changed: frozenset[str] = frozenset()
    """The unknowns whose steps are not the plan's own."""
    factors: Mapping[str, float] = field(default_factory=dict)
    """What the student's value of a given, or of a step's result, is out by."""

    @classmethod
    def replacing(cls, plan: Sequence[Step], replacements: Sequence[Step]) -> "Route":
        changed = frozenset(step.unknown for step in replacements)
        return cls(with_replaced(plan, replacements), changed)

    def worked(
        self,
        template: Template,
        true: Values,
        wrong: Mapping[str, float],
        right: Mapping[str, float] | None = None,
    ) -> tuple[Values, set[str]]:
        """The values at its end, and the names of those that left the true solution.

        The `wrong` and `right` values are used as they are, in place of their steps.
        """
        right = right or {}
        values = {**true, **{name: true[name] * x for name, x in self.factors.items()}}
        values.update(right)
        values.update(wrong)
        moved = {*wrong, *(self.factors.keys() - right.keys())}
        for step in self.steps:
            name = step.unknown
            if name in wrong or name in right:
                continue
            if name in self.changed or not moved.isdisjoint(step.inputs):
                value = value_of(step, template, values, true.get(name, 1.0))
                values[name] = value * self.factors.get(name, 1)
                moved.add(name)
        return values, moved
