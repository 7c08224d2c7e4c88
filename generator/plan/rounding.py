"""Bounds what honest, rounded working can do to each result.

Every value that a student would write down is nudged by half a unit in its third figure, and the
nudge is carried through the rest of the plan. The bound is the sum of the effects.
"""

import math
from collections.abc import Callable, Collection, Iterator, Sequence
from functools import lru_cache

from generator.decimals import half_unit, is_round, is_whole
from generator.expr import tree
from generator.expr.formula import Formula
from generator.expr.tree import Bin, Node, Num, Sym
from generator.frozen import remembered
from generator.model.plan import Step, following
from generator.model.quantities import Quantity, Values
from generator.model.temperatures import needs_kelvins
from generator.model.template import Template
from generator.plan.periodic import form_of
from generator.plan.small_differences import resting_on_small_differences
from generator.plan.solve import rework
from generator.units.unit import Unit

FIGURES = 3
ROUGH_PI = 3.14
_CURVATURE = 1.02
"""The nudges go one way only and are added up linearly; this covers what that leaves out."""
_NUDGE = "_nudge"
_SWAMPED = 1e-8
"""A value below this share of its rounding error could be taken for floating-point error."""


class Rounding:
    def __init__(
        self,
        template: Template,
        steps: Sequence[Step],
        values: Values,
        loose: Collection[str] = (),
        *,
        exact_counts: bool = True,
    ) -> None:
        """`loose` names inputs that were written down rounded, but may have been used unrounded.

        Without `exact_counts`, a count is written to three figures like any other value.
        """
        # A count is written in full, however many figures it has.
        counts = template.counts if exact_counts else ()
        self._counts = {name for name in counts if name in values and is_whole(values[name])}
        self._template = template
        self._values = values
        self._restated = _restated(template)
        self._steps = route = tuple(steps)
        self._nudged = [
            rework(template, following(changes, route), values, changes)
            for changes in self._nudges(route, loose)
        ]

    def of(self, result: Callable[[Values], float]) -> float:
        """The most that the result can move. Infinite if rounding can leave it undefined."""
        true = result(self._values)
        return _bound([abs(result(nudged) - true) for nudged in self._nudged])

    def of_name(self, name: str) -> float:
        """Infinite, too, for a real value that is so small that rounding leaves nothing of it."""
        true = self._values[name]
        bound = _bound([abs(nudged[name] - true) for nudged in self._nudged])
        if 0 < abs(true) < _SWAMPED * bound:
            real = resting_on_small_differences(self._template, self._steps, self._values)
            if name in real:
                return math.inf
        return bound

    def _nudges(self, steps: tuple[Step, ...], loose: Collection[str]) -> Iterator[Values]:
        values, inputs = self._values, _inputs(steps)
        inexact: set[str] = set()
        for name, rough in rough_constants(self._template).items():
            if name in inputs:
                inexact.add(name)
                yield {name: rough}
        scales = _on_a_scale(self._template)
        if scales:  # Adding 273 rather than 273.15 shifts every temperature alike.
            yield {name: values[name] - 0.15 for name in scales}
        if needs_kelvins(self._template):  # 22.4 °C is then written as 295 K or 296 K.
            scales = [name for name in scales if is_round(values[name] - 0.15, FIGURES)]
        for name in dict.fromkeys((*inputs, *loose)):
            if name in loose:
                inexact.add(name)
                yield {name: values[name] + self._written(name)}
            elif name in self._counts:
                continue
            elif not (name in inexact or name in scales or is_round(values[name], FIGURES)):
                inexact.add(name)
                yield {name: values[name] + half_unit(values[name], FIGURES)}
        for step in steps:
            name, exact = step.unknown, inexact.isdisjoint(step.leaves)
            if name in self._counts:
                continue
            size = _within(step, self._template.quantities[name], values, inexact)
            if not (exact and step.method == "closed" and self._is_round(name)):
                size += self._written(name)
            if size:
                inexact.add(name)
                yield {name: values[name] + size}

    def _is_round(self, name: str) -> bool:
        value, unit = self._values[name], self._restated.get(name)
        stated = self._template.quantities[name].from_si(value, unit) if unit else value
        return is_round(value, FIGURES) and is_round(stated, FIGURES)

    def _written(self, name: str) -> float:
        """The rounding of a value in SI, and again in its own unit where the digits differ."""
        value, unit = self._values[name], self._restated.get(name)
        if unit is None:
            return half_unit(value, FIGURES)
        quantity = self._template.quantities[name]
        own = half_unit(quantity.from_si(value, unit), FIGURES) / quantity.stretch(unit)
        if not unit.offset:
            return own + half_unit(value, FIGURES)
        if needs_kelvins(self._template):  # 273 may be taken off where 273.15 was not added.
            return own + half_unit(value, FIGURES) + 0.15
        return own


def _bound(moves: list[float]) -> float:
    total = _CURVATURE * math.fsum(moves)
    return math.inf if math.isnan(total) else total


@remembered
def _restated(template: Template) -> dict[str, Unit]:
    """The unit of each quantity that is written with other digits than it has in SI."""
    units = {name: quantity.unit for name, quantity in template.quantities.items()}
    for ask in template.asks:
        if ask.number:
            units[ask.number.quantity] = ask.number.unit
    powers = {name: math.log10(template.quantities[name].stretch(units[name])) for name in units}
    return {
        name: unit
        for name, unit in units.items()
        if unit.offset or abs(powers[name] - round(powers[name])) > 1e-9
    }


@remembered
def rough_constants(template: Template) -> Values:
    """The values that students often use for π and the constants."""
    values = {"pi": ROUGH_PI}
    for constant in template.constants:
        if constant.rough is not None:
            quantity = template.quantities[constant.name]
            values[constant.name] = quantity.to_si(constant.rough, quantity.unit)
    return values


@remembered
def _on_a_scale(template: Template) -> list[str]:
    return [given.name for given in template.given if given.unit.offset]


@lru_cache(maxsize=1024)
def _inputs(steps: tuple[Step, ...]) -> tuple[str, ...]:
    leaves = {name for step in steps for name in step.leaves}
    return tuple(sorted(leaves - {step.unknown for step in steps}))


def _within(step: Step, quantity: Quantity, values: Values, inexact: set[str]) -> float:
    """The effect of rounding inside a step: a sum's terms, or a polynomial's coefficients."""
    root = values[step.unknown]
    if step.method == "numeric":
        return half_unit(root, FIGURES)
    if step.method == "polynomial":
        lead, *rest = (form(values) for form in step.forms)
        monic = list(enumerate(reversed([1.0, *(c / (lead or math.nan) for c in rest)])))
        try:
            slope = abs(sum(k * c * root ** (k - 1) for k, c in monic[1:]))
            return sum(half_unit(c, FIGURES) * abs(root) ** k for k, c in monic[:-1]) / slope
        except ArithmeticError:
            return math.inf
    form = step.formula or form_of(step, quantity, values)
    size = 0.0
    for term, nudged in _terms(form):
        value = term(values)
        if not (inexact.isdisjoint(term.leaves) and is_round(value, FIGURES)):
            size += abs(nudged({**values, _NUDGE: half_unit(value, FIGURES)}) - root)
    return size


@lru_cache(maxsize=4096)
def _terms(form: Formula) -> tuple[tuple[Formula, Formula], ...]:
    """Each worked-out term of a sum, and the form with that term nudged."""

    def nudging(term: Node) -> Formula:
        nudged = Bin("+", term, Sym(_NUDGE))
        return Formula(tree.rewrite(form.tree, lambda node: nudged if node is term else None))

    sums = (node for node in tree.walk(form.tree) if tree.is_sum(node))
    terms = (term for node in sums for term in tree.children(node))
    return tuple(
        (Formula(term), nudging(term))
        for term in terms
        if not (isinstance(term, Sym | Num) or tree.is_sum(term))
    )
