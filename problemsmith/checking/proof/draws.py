"""Proves the solver's verdict on sampled draws: those that it solved, and those that it refused."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from generator.errors import TemplateError
from generator.expr import tree
from generator.expr.tree import Call, Sym
from generator.model.quantities import Values
from generator.model.template import Template
from problemsmith.checking.columns import Columns, columns_of, row_of
from problemsmith.checking.proof.system import LawSystem
from problemsmith.checking.proof.wording import RESTATE, amounts, with_data

AGREEMENT = 1e-4
"""Two values are the same solution if they differ by no more than this share."""
_NOISE = 1e-9
"""Or by this share of the largest value in the sample, since one of them may be zero."""


def data_columns(rows: Sequence[Values], template: Template) -> Columns:
    names = [*template.constant_values, *(given.name for given in template.given)]
    return columns_of([{name: row[name] for name in names} for row in rows])


def broken_laws(system: LawSystem, solved: Sequence[Values]) -> Iterator[TemplateError]:
    template, columns = system.template, columns_of(solved)
    for index, broken in system.broken_laws(columns):
        if broken.any():
            values, law = row_of(columns, int(np.argmax(broken))), template.laws[index].equation
            found = [name for name in law.names if name in system.law_for and name in values]
            cause = (
                f"the key is wrong: {with_data(values, template)}the solution has "
                f"{amounts(found, values, template)}, which does not satisfy {law}"
            )
            yield TemplateError(f"laws:{index}", cause, RESTATE)


def second_solutions(system: LawSystem, solved: Sequence[Values]) -> Iterator[TemplateError]:
    """At most one fault, for the first draw with an admissible solution that is not its key."""
    template, keys = system.template, columns_of(solved)
    noise = {name: _NOISE * np.abs(column).max() for name, column in keys.items()}
    for key, found in zip(
        solved, system.solutions(data_columns(solved, template), keys), strict=True
    ):
        for other in found:
            apart = [name for name in other if _differ(key, other, name, noise.get(name, 0))]
            if not set(apart).isdisjoint(template.goals):
                yield second_solution(system, apart, key, other)
                return


def second_solution(
    system: LawSystem, apart: Sequence[str], key: Values, other: Values
) -> TemplateError:
    """`apart` holds the quantities in which the two differ, in the order that they are found."""
    template, first = system.template, apart[0]
    shown = dict.fromkeys([first, next(name for name in apart if name in template.goals)])
    cause = (
        f"there is a second solution: {with_data(key, template)}the key has "
        f"{amounts(shown, key, template)}, but every law and condition also holds with "
        f"{amounts(shown, other, template)}"
    )
    mend = "Add a condition under 'require' that only the root you mean can meet."
    law = template.laws[system.law_for[first]].equation
    if any(Call("tan", (Sym(first),)) in tree.walk(side) for side in law.trees):
        mend += f" For a direction, find {first} with atan2(y, x)."
    return TemplateError(f"laws:{system.law_for[first]}", cause, mend)


def missed_solutions(
    system: LawSystem, refused: Sequence[Values], solved: Sequence[Values]
) -> Iterator[TemplateError]:
    """At most one fault, for the first refused draw that does have one admissible solution."""
    template = system.template
    hints = columns_of([solved[i % len(solved)] for i in range(len(refused))]) if solved else {}
    for found in system.solutions(data_columns(refused, template), hints):
        if len(found) != 1 or not found[0].keys() >= set(template.goals):
            continue  # With two solutions, the draw would have been refused in any case.
        [values] = found
        sought = [name for name in values if name in template.goals and name in system.law_for]
        if sought:
            cause = (
                f"a solution is missed: {with_data(values, template)}the draw is refused, but "
                f"every law and condition holds with {amounts(sought, values, template)}"
            )
            mend = f"These data, given by hand, would get a wrong key or none. {RESTATE}"
            yield TemplateError(f"laws:{system.law_for[sought[0]]}", cause, mend)
            return


def _differ(key: Values, other: Values, name: str, noise: float) -> bool:
    return name in key and not math.isclose(
        key[name], other[name], rel_tol=AGREEMENT, abs_tol=noise
    )
