"""Each part's tolerance, and whether a variant is fair to honest working and hard on mistakes."""

import math
from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from functools import cached_property

from msgspec.structs import replace

from generator import decimals
from generator.draw import counts
from generator.model.directions import directions
from generator.model.parts import AskedNumber
from generator.model.plan import MistakePlan, Plan, Step, following, leading_to, with_replaced
from generator.model.quantities import Quantity, Values
from generator.model.template import Template
from generator.model.tolerance import (
    LEAST_DIRECTION_TOLERANCE,
    MOST_DIRECTION_TOLERANCE,
    KeyRange,
    fair_share,
)
from generator.plan.rounding import Rounding
from generator.plan.solve import branches, rework
from generator.units.unit import full_turn


class SolvedDraw:
    """The `Solved` that a kind of part is given, whose methods are described there."""

    def __init__(
        self, template: Template, plan: Plan, values: Values, widened: bool = True
    ) -> None:
        """`widened` says whether tolerances also cover the other routes that the laws list."""
        self._template = template
        self._widened = widened
        self._rounding = Rounding(template, plan.steps, values)
        self._has_rounding_law = counts.has_rounding_law(template)
        # Draws are judged as version 0.1 judged them, which rounded counts like any other value.
        self._drawing_rounding = self._rounding
        if template.counts and not self._has_rounding_law:
            self._drawing_rounding = Rounding(template, plan.steps, values, exact_counts=False)
        self._other_roundings = [
            Rounding(template, with_replaced(plan.steps, steps), values)
            for steps in plan.other_routes
            if widened
        ]
        self.plan = plan
        self.values = values
        self.quantities: Mapping[str, Quantity] = template.quantities

    def key_range(self, number: AskedNumber) -> KeyRange:
        quantity = self.quantities[number.quantity]
        stated = quantity.from_si(self.values[quantity.name], number.unit)
        stretch = quantity.stretch(number.unit)
        error = self._rounding.of_name(quantity.name) * stretch
        is_only_noise = abs(stated) < 1e-9 * error < math.inf
        value = decimals.as_key(0.0 if is_only_noise else stated)
        if self._has_rounding_law and quantity.name in self._in_doubt:
            error = math.inf
        authored = number.marking.tolerance
        # Another route widens the tolerance up to its limit, but is no reason to refuse the draw.
        widest = error
        for rounding in self._other_roundings:
            widest = max(widest, rounding.of_name(quantity.name) * stretch)
        margin = authored.margin(value) if authored else fair_share(widest, stated) * abs(value)
        key = drawn_as = KeyRange(value, margin, error)
        if not self._has_rounding_law:
            if self._drawing_rounding is not self._rounding:
                plain = self._drawing_rounding.of_name(quantity.name) * stretch
                share = fair_share(max(plain, widest), stated)
                drawn_as = KeyRange(value, margin if authored else share * abs(value), plain)
            key = KeyRange(value, margin, error, drawn_as=drawn_as)
        if quantity.name in directions(self._template):
            own = margin if authored else self._direction_margin(number)
            return KeyRange(value, own, error, "direction", key.drawn_as or key)
        if quantity.whole and decimals.is_whole(stated):
            own = margin if authored else Decimal(0)
            return KeyRange(Decimal(round(stated)), own, error, "count", key.drawn_as)
        return key

    def _direction_margin(self, number: AskedNumber) -> Decimal:
        """What honest working can be out by round the circle, kept between the limits."""
        quantity, turn = self.quantities[number.quantity], full_turn(number.unit)
        true, stretch = self.values[quantity.name], quantity.stretch(number.unit)

        def degrees_away(values: Values) -> float:
            degrees = 360 * (values[quantity.name] - true) * stretch / float(turn)
            return (degrees + 180) % 360 - 180

        error = min(self._rounding.of(degrees_away), MOST_DIRECTION_TOLERANCE)
        tenths = math.ceil(10 * max(error, LEAST_DIRECTION_TOLERANCE))
        return decimals.rounded(tenths * turn / 3600, 3)

    @cached_property
    def _in_doubt(self) -> set[str]:
        """The results that rest on a whole number which honest working could miss."""
        calls = counts.roundings(self.plan.steps)
        if not calls:
            return set()
        names = counts.in_doubt(calls, self.values, self._rounding)
        return names | {step.unknown for step in following(names, self.plan.steps)}

    def rounding_error(self, result: Callable[[Values], float]) -> float:
        return (
            math.inf
            if self._has_rounding_law and self._in_doubt
            else self._drawing_rounding.of(result)
        )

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
        return SolvedDraw(self._template, plan, self.values | best.values, self._widened)


def _whole(plan: Plan, route: Sequence[Step], goal: str) -> tuple[Step, ...]:
    return leading_to([goal], with_replaced(plan.steps, route))


class Assessment:
    """One solved draw, judged by all of its parts."""

    def __init__(
        self, template: Template, plan: Plan, values: Values, widened: bool = False
    ) -> None:
        self._template = template
        self.solved = SolvedDraw(template, plan, values, widened)
        self.keys = {ask.name: ask.key(self.solved) for ask in template.asks}

    def with_other_routes(self) -> "Assessment":
        """With tolerances that cover the laws' other routes, unless those would pass a mistake.

        This comes after the draw is chosen, so that listing a route changes no seed's data.
        """
        plan = self.solved.plan
        if not plan.other_routes:
            return self
        widened = Assessment(self._template, plan, self.solved.values, widened=True)
        is_as_strict = all(widened.exposes(each) for each in plan.mistakes if self.exposes(each))
        return widened if is_as_strict else self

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
