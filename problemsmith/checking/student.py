"""A simulated student, who works a variant on a calculator and writes each step to three figures.

It measures the tolerances, so it shares no code with the bound that sets them: it does its own
rounding and finds its own roots.
"""

import math
from collections.abc import Callable, Sequence

from generator.model.fields import Grid, Menu, NumberBox
from generator.model.parts import Part
from generator.model.plan import MistakePlan, Step
from generator.model.temperatures import needs_kelvins
from generator.model.variant import Variant
from generator.plan.periodic import period_of
from generator.plan.residuals import along, residual_of
from generator.plan.roots import nearest
from problemsmith.values import key_cells


def _written(value: float) -> float:
    return float(f"{value:.3g}")


def answers(
    variant: Variant, mistake: MistakePlan | None = None, rough: bool = False
) -> dict[str, str]:
    """What the student types. With `rough`, they take g as 9.8 and π as 3.14."""
    return _Student(variant, mistake, rough, {}).answers()


def answers_with_slip(variant: Variant, unknown: str, factor: float) -> dict[str, str]:
    """What they type if one step's result is out by this factor, and the rest is honest."""
    return _Student(variant, None, False, {unknown: factor}).answers()


class _Student:
    def __init__(
        self, variant: Variant, mistake: MistakePlan | None, rough: bool, slips: dict[str, float]
    ) -> None:
        self._slips = slips
        self._variant = variant
        self._quantities = variant.template.quantities
        self._mistake = mistake
        self._data = {"pi": 3.14 if rough else math.pi}
        for constant in variant.template.constants:
            quantity = self._quantities[constant.name]
            value = constant.rough if rough and constant.rough else constant.value
            self._data[constant.name] = quantity.to_si(value, quantity.unit)
        for name in variant.drawn.given:
            self._data[name] = self._noted(name, variant.drawn.values[name], given=True)

    def _noted(self, name: str, value: float, given: bool = False) -> float:
        """Angles are kept in degrees, and temperatures in their own scale if the laws allow."""
        quantity = self._quantities[name]
        if quantity.whole and abs(value) >= 100:  # A count is written in full.
            return round(value, 0)
        unit = self._variant.drawn.given[name].unit if given else quantity.unit
        if not (unit.is_angle or (unit.offset and not needs_kelvins(self._variant.template))):
            return _written(value)
        stated = _written(quantity.from_si(value, unit))
        return unit.restate(stated, quantity.si)

    def _work(self, changes: dict[str, float]) -> dict[str, float]:
        values = self._data | changes
        steps: Sequence[Step] = self._variant.plan.steps
        for step in (*steps, *(self._mistake.steps if self._mistake else ())):
            found = self._solve(step, values, self._variant.drawn.values.get(step.unknown, 1.0))
            values[step.unknown] = self._noted(
                step.unknown, found * self._slips.get(step.unknown, 1)
            )
        return values

    def _solve(self, step: Step, values: dict[str, float], guess: float) -> float:
        quantity = self._quantities[step.unknown]
        if step.system or period_of(step, quantity):
            return nearest(step, self._variant.drawn.values | values, quantity, guess)
        if step.method in ("polynomial", "numeric"):
            return _secant(along(residual_of(step.equation).raw, step.unknown, values), guess)
        found = [x for form in step.forms if not math.isnan(x := form(values))]
        sensible = [x for x in found if quantity.admits(x)] or found or [math.nan]
        return (
            sensible[0] if step.method == "first" else min(sensible, key=lambda x: abs(x - guess))
        )

    def answers(self) -> dict[str, str]:
        values = self._work({})
        return {part.name: self._answer(part, values) for part in self._variant.parts}

    def _answer(self, part: Part, values: dict[str, float]) -> str:
        field = part.field
        if isinstance(field, NumberBox):
            return self._number(field, values)
        if isinstance(field, Grid):
            over = self._quantities[field.over.name]
            places = (over.to_si(at, field.over.unit) for at in field.over.values)
            rows = (
                self._work({over.name: self._noted(over.name, at, given=True)}) for at in places
            )
            return "; ".join(self._number(field.numbers[0], row) for row in rows)
        if isinstance(field, Menu) and field.number:
            stated = self._stated(field.number, values)
            gaps = [abs(float(option) - stated) for option in field.amounts]
            return field.names[gaps.index(min(gaps))] if math.isfinite(stated) else ""
        return part.answer_from(values) or self._mistaken_formula(part) or key_cells(field)[0]

    def _mistaken_formula(self, part: Part) -> str | None:
        derivation = self._variant.plan.derivations.get(part.name)
        if not (derivation and self._mistake):
            return None
        made = (each for each in derivation.mistakes if each.name == self._mistake.name)
        return next((each.formula.text for each in made), None)

    def _stated(self, box: NumberBox, values: dict[str, float]) -> float:
        return self._quantities[box.quantity].from_si(values[box.quantity], box.unit)

    def _number(self, box: NumberBox, values: dict[str, float]) -> str:
        stated = self._stated(box, values)
        if not math.isfinite(stated):
            return ""
        figures = box.marking.sigfigs
        text = f"{stated:.0f}" if box.comparison == "count" else f"{_written(stated):.12g}"
        if figures:
            text = f"{stated:.{figures - 1}e}"
        return text if box.marking.unit_penalty is None else f"{text} {box.unit.text}"


def _secant(residual: Callable[[float], float], guess: float) -> float:
    before, now = guess * 1.01 or 0.01, guess
    for _ in range(80):
        slope = (residual(now) - residual(before)) / (now - before)
        if not slope or math.isnan(slope):
            break
        step = residual(now) / slope
        before, now = now, now - max(-abs(now) / 2, min(step, abs(now) / 2))
        if abs(now - before) <= 1e-10 * abs(now):
            return now
    return math.nan
