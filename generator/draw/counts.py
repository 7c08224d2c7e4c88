"""Counts, and the laws that round to a whole number with `ceil`, `floor` or `round`."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

from generator import decimals
from generator.errors import TemplateError
from generator.expr import tree
from generator.expr.formula import Formula
from generator.expr.functions import FUNCTIONS
from generator.expr.tree import Call
from generator.frozen import remembered
from generator.model.plan import Step
from generator.model.quantities import Values
from generator.model.template import Template
from generator.plan.rounding import FIGURES, Rounding

_COARSEST = 0.05
"""A student who is about to round to a whole number keeps at least one decimal."""


def fractional(template: Template, values: Values) -> Iterator[TemplateError]:
    """A fault for each part that asks for a count which does not come out whole."""
    if not template.counts:
        return
    for ask in template.asks:
        if ask.number and (name := ask.number.quantity) in template.counts:
            value = template.quantities[name].from_si(values[name], ask.number.unit)
            if abs(value) < 10**decimals.KEY_FIGURES and not decimals.is_whole(value):
                yield TemplateError(
                    f"ask:{ask.name}",
                    f"{name} is a count, but comes out as {decimals.shortened(value):f}",
                    f"Round it in its law with ceil, floor or round, as in {name} = ceil(...).",
                )


@remembered
def has_rounding_law(template: Template) -> bool:
    """Version 0.1 could not load such a template, so its draws may be chosen by stricter rules."""
    sides = (side for law in template.laws for side in law.equation.trees)
    nodes = (node for side in sides for node in tree.walk(side))
    return any(isinstance(node, Call) and FUNCTIONS[node.name].rounds for node in nodes)


@lru_cache(maxsize=1024)
def roundings(steps: tuple[Step, ...]) -> tuple[tuple[str, Call], ...]:
    """Each call that rounds, with the unknown of its step."""
    return tuple(
        (step.unknown, node)
        for step in steps
        for form in step.forms
        for node in tree.walk(form.tree)
        if isinstance(node, Call) and FUNCTIONS[node.name].rounds
    )


def in_doubt(calls: Iterable[tuple[str, Call]], values: Values, rounding: Rounding) -> set[str]:
    """The unknowns that honest working could round to another whole number."""
    found = set()
    for name, call in calls:
        argument, rounded = Formula(call.args[0]), Formula(Call(call.name, (tree.Sym("x"),)))
        if not values.keys() >= set(argument.leaves):  # It holds the unknown of a search.
            continue
        value, error = argument(values), rounding.of(argument)
        if not decimals.is_round(value, FIGURES) and not decimals.is_whole(value):
            error += min(decimals.half_unit(value, FIGURES), _COARSEST)
        if rounded({"x": value - error}) != rounded({"x": value + error}):
            found.add(name)
    return found
