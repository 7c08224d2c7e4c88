"""Each part's tolerance, and whether a variant is fair to honest working and hard on mistakes."""

import math
from collections.abc import Callable, Mapping, Sequence

from msgspec.structs import replace

from generator import decimals
from generator.model.parts import AskedNumber
from generator.model.plan import MistakePlan, Plan, Step, leading_to, with_replaced
from generator.model.quantities import Quantity, Values
from generator.model.template import Template
from generator.model.tolerance import KeyRange, fair_share
from generator.plan.rounding import Rounding
from generator.plan.solve import branches, rework


class SolvedDraw:
    """The `Solved` that a kind of part is given, whose methods are described there."""

    def __init__(self, template: Template, plan: Plan, values: Values) -> None:
        self._template = template
        self._rounding = Rounding(template, plan.steps, values)
        self._other_roundings = [
            Rounding(template, with_replaced(plan.steps, steps), values)
            for steps in plan.other_routes
        ]
        self.plan = plan
        self.values = values
        self.quantities: Mapping[str, Quantity] = template.quantities

    def key_range(self, number: AskedNumber) -> KeyRange:
        quantity = self.quantities[number.quantity]
        stated = quantity.from_si(self.values[quantity.name], number.unit)
        error = self._rounding.of_name(quantity.name) * quantity.stretch(number.unit)
        is_only_noise = abs(stated) < 1e-9 * error < math.inf
        value = decimals.as_key(0.0 if is_only_noise else stated)
        if number.marking.tolerance:
            return KeyRange(value, number.marking.tolerance.margin(value), error)
        # Another route widens the tolerance up to its limit, but is no reason to refuse the draw.
        widest = error
        for rounding in self._other_roundings:
            widest = max(widest, rounding.of_name(quantity.name) * quantity.stretch(number.unit))
        return KeyRange(value, fair_share(widest, stated) * abs(value), error)

    def rounding_error(self, result: Callable[[Values], float]) -> float:
        return self._rounding.of(result)

    def mistaken(self, mistake: MistakePlan) -> Values:
        return rework(self._template, mistake.steps, self.values, {})

    def with_given(self, name: str, value: float, goal: str) -> "SolvedDraw | None":
        steps = leading_to([goal], self.plan.steps)
        found = {step.unknown for step in self.plan.steps}
        known = {each: old for each, old in self.values.items() if each not in found}
        best = branches(self._template, steps, known | {name: value})[0]
        if best.unsolved:
            return None
        routes = tuple(_whole(self.plan, each, goal) for each in self.plan.other_routes)
        plan = replace(self.plan, steps=steps, other_routes=routes)
        return SolvedDraw(self._template, plan, self.values | best.values)


def _whole(plan: Plan, route: Sequence[Step], goal: str) -> tuple[Step, ...]:
    return leading_to([goal], with_replaced(plan.steps, route))


class Assessment:
    """One solved draw, judged by all of its parts."""

    def __init__(self, template: Template, plan: Plan, values: Values) -> None:
        self.solved = SolvedDraw(template, plan, values)
        self.keys = {ask.name: ask.key(self.solved) for ask in template.asks}

    def unfair_parts(self) -> list[str]:
        """The parts that honest working can miss."""
        return [name for name, key in self.keys.items() if not key.is_fair]

    def exposes(self, mistake: MistakePlan) -> bool:
        """Whether the mistake loses a mark."""
        values = self.solved.mistaken(mistake)
        return any(key.exposes(mistake, values) for key in self.keys.values())

    def is_fair(self) -> bool:
        plan = self.solved.plan
        if any(name not in plan.strict for name in self.unfair_parts()):
            return False
        return all(self.exposes(mistake) for mistake in plan.mistakes if mistake.guarded)
