"""Bounds what honest, rounded working can do to each result.

Every value that a student would write down is nudged by half a unit in its third figure, and the
nudge is carried through the rest of the plan. The bound is the sum of the effects.
"""

import math
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from functools import lru_cache

from generator import decimals
from generator.expr import tree
from generator.expr.formula import Formula
from generator.expr.tree import Bin, Node, Num, Sym
from generator.plan.model import Step
from generator.plan.solve import Values, rework
from generator.template.model import NumberAsk, TableAsk, Template
from generator.units.unit import Unit

FIGURES = 3
ROUGH_PI = 3.14
_CURVATURE = 1.02
"""The nudges go one way only and are added up linearly; this covers what that leaves out."""
_NUDGE = "_nudge"


class Rounding:
    def __init__(
        self, template: Template, steps: Sequence[Step], values: Values, loose: Collection[str] = ()
    ) -> None:
        """`loose` names inputs that were written down rounded, but may have been used unrounded."""
        self._template = template
        self._values = values
        self._units = {
            ask.of if isinstance(ask, TableAsk) else ask.name: ask.unit
            for ask in template.asks
            if isinstance(ask, NumberAsk | TableAsk)
        }
        self._nudged = [
            rework(template, steps[start:], values, changes)
            for start, changes in self._nudges(steps, loose)
        ]

    def of(self, result: Callable[[Values], float]) -> float:
        """The most that the result can move. Infinite if rounding can leave it undefined."""
        true = result(self._values)
        total = _CURVATURE * sum(abs(result(nudged) - true) for nudged in self._nudged)
        return math.inf if math.isnan(total) else total

    def of_name(self, name: str) -> float:
        return self.of(lambda values: values[name])

    def _nudges(
        self, steps: Sequence[Step], loose: Collection[str]
    ) -> Iterator[tuple[int, Mapping[str, float]]]:
        template, values = self._template, self._values
        inputs = {name for step in steps for name in step.equation.names}
        inputs -= {step.unknown for step in steps}
        inexact = {"pi"}
        yield 0, {"pi": ROUGH_PI}
        for constant in template.constants:
            if constant.rough is not None and constant.name in inputs:
                quantity = template.quantities[constant.name]
                inexact.add(constant.name)
                yield 0, {constant.name: quantity.to_si(constant.rough, quantity.unit)}
        scales = [given.name for given in template.given if given.unit.offset]
        if scales:  # 273 for 273.15 shifts every temperature alike
            yield 0, {name: values[name] - 0.15 for name in scales}
        for name in sorted({*inputs, *loose} - inexact - set(scales)):
            if name in loose or not decimals.is_round(values[name], FIGURES):
                inexact.add(name)
                yield 0, {name: values[name] + self._written(name, restated=name in loose)}
        for index, step in enumerate(steps):
            name, exact = step.unknown, inexact.isdisjoint(_leaves(step.forms))
            size = _within(step, values, inexact)
            if not (exact and step.method == "closed" and self._is_round(name)):
                size += self._written(name)
            if size:
                inexact.add(name)
                yield index + 1, {name: values[name] + size}

    def _unit(self, name: str) -> Unit:
        return self._units.get(name, self._template.quantities[name].unit)

    def _is_round(self, name: str) -> bool:
        stated = self._template.quantities[name].from_si(self._values[name], self._unit(name))
        return all(decimals.is_round(value, FIGURES) for value in (self._values[name], stated))

    def _written(self, name: str, restated: bool = True) -> float:
        """The rounding of a value in SI, and again in its own unit where the digits differ."""
        quantity, value, unit = (
            self._template.quantities[name],
            self._values[name],
            self._unit(name),
        )
        in_si = decimals.half_unit(value, FIGURES)
        factor = abs(quantity.from_si(1, unit) - quantity.from_si(0, unit))
        own = decimals.half_unit(quantity.from_si(value, unit), FIGURES) / factor
        if unit.offset:
            return own
        same_digits = math.isclose(factor, 10.0 ** round(math.log10(factor)))
        return in_si + own if restated and not same_digits else in_si


@lru_cache(maxsize=4096)
def _leaves(forms: tuple[Formula, ...]) -> frozenset[str]:
    nodes = (node for form in forms for node in tree.walk(form.tree))
    return frozenset(node.name for node in nodes if isinstance(node, Sym))


def _within(step: Step, values: Values, inexact: set[str]) -> float:
    """The effect of rounding inside a step: a sum's terms, or a polynomial's coefficients."""
    root = values[step.unknown]
    if step.method == "numeric":
        return decimals.half_unit(root, FIGURES)
    if step.method == "polynomial":
        lead, *rest = (form(values) for form in step.forms)
        monic = list(enumerate(reversed([1.0, *(c / (lead or math.nan) for c in rest)])))
        slope = abs(sum(k * c * root ** (k - 1) for k, c in monic[1:]))
        moved = sum(decimals.half_unit(c, FIGURES) * abs(root) ** k for k, c in monic[:-1])
        return moved / slope if slope else math.inf
    form = step.forms[0]
    if len(step.forms) > 1:
        form = min(step.forms, key=lambda each: abs(each(values) - root))
    size = 0.0
    for term, nudged in _terms(form):
        value = term(values)
        if not (inexact.isdisjoint(_leaves((term,))) and decimals.is_round(value, FIGURES)):
            size += abs(nudged({**values, _NUDGE: decimals.half_unit(value, FIGURES)}) - root)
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
