"""One attempt at a variant: its givens drawn, printed and solved, but not yet judged."""

from collections.abc import Mapping

from msgspec.structs import replace

from generator import decimals, seeded
from generator.expr.formula import Relation
from generator.frozen import Frozen, remembered
from generator.model.plan import Plan
from generator.model.quantities import Datum, Quantity, Values
from generator.model.template import Template
from generator.plan import solve
from generator.plan.solve import Branch
from generator.plan.tangents import is_vertical

_ATTEMPTS_AT_A_SYSTEM = 300
_REMEMBERED_SEARCHES = 2000


class Candidate(Frozen, frozen=True):
    given: dict[str, Datum]
    rows: dict[str, int]
    """The row drawn for each group."""
    branches: list[Branch]
    """The least faulty first."""
    complete: bool = True
    """False if it failed while a measured given was being worked out."""

    @property
    def ambiguous(self) -> bool:
        return len(self.branches) > 1 and self.branches[1].faults == self.branches[0].faults

    @property
    def is_undecided(self) -> bool:
        """Whether two solutions are within the quantities' ranges, and no condition chooses."""
        best = self.branches[0]
        return self.ambiguous and not (best.unsolved or best.outside)

    @property
    def valid(self) -> bool:
        return self.complete and self.branches[0].admissible and not self.ambiguous


def most_attempts(plan: Plan, usual: int) -> int:
    """A search in several unknowns is slow, so a plan that has one is given up sooner."""
    return min(usual, _ATTEMPTS_AT_A_SYSTEM) if any(step.system for step in plan.steps) else usual


def _with_si(quantity: Quantity, datum: Datum) -> tuple[Datum, float]:
    return datum, quantity.to_si(datum.value, datum.unit)


@remembered
def _choices(template: Template) -> list[list[tuple[Datum, float]]]:
    """What each draw may give, as printed and in SI."""
    return [
        [_with_si(template.quantities[draw.name], Datum(x, draw.unit)) for x in draw.values]
        for draw in template.draws
    ]


def attempt(
    template: Template, plan: Plan, key: tuple[object, ...], fixed: Mapping[str, Datum]
) -> Candidate:
    rows = _fixed_rows(template, fixed) if fixed else {}
    data: dict[str, Datum] = {}
    in_si: Values = {}
    picks = seeded.integers([each.chosen_with for each in template.draws], template.id, *key)
    for draw, choices, pick in zip(template.draws, _choices(template), picks, strict=True):
        index = pick % len(draw.values)
        index = rows.setdefault(draw.group, index) if draw.group else index
        data[draw.name], in_si[draw.name] = choices[index]
    for name, datum in fixed.items():
        data[name], in_si[name] = _with_si(template.quantities[name], datum)
    for stage in plan.stages:
        wanted = [given for given in stage.yields if given.name not in fixed]
        if not wanted:
            continue
        found = {step.unknown for step in stage.steps}
        known = {**template.constant_values, **{n: x for n, x in in_si.items() if n not in found}}
        trial = Candidate(data, rows, solve.branches(template, stage.steps, known), complete=False)
        best = trial.branches[0]
        if best.unsolved or (trial.ambiguous and not fixed):
            return trial
        for given in wanted:
            quantity = template.quantities[given.name]
            measured = given.measured(quantity, best.values[given.name])
            data[given.name], in_si[given.name] = _with_si(quantity, measured)
    printed = {given.name: data[given.name] for given in template.given}
    known = {**template.constant_values, **{name: in_si[name] for name in printed}}
    if not fixed:  # Most draws that are refused can be refused before they are solved.
        for index, condition in _on_givens(template):
            if not condition.holds(known):
                return Candidate(printed, rows, [Branch(known, unmet=(index,))])
    branches = _branches(template, plan, known)
    if not fixed and not branches[0].unsolved:
        for step in plan.steps:
            if is_vertical(step, branches[0].values):  # A student's calculator would fail on it.
                return Candidate(printed, rows, [Branch(known, step.unknown)])
    return Candidate(printed, rows, branches)


def _branches(template: Template, plan: Plan, known: Values) -> list[Branch]:
    """A search is slow, so data that are drawn again are not searched again."""
    if not any(step.method == "numeric" for step in plan.steps):
        return solve.branches(template, plan.steps, known)
    searches, key = _searches(template), (plan.steps, *known.items())
    found = searches.get(key) or solve.branches(template, plan.steps, known)
    if len(searches) < _REMEMBERED_SEARCHES:
        searches[key] = found
    return [replace(branch, values=dict(branch.values)) for branch in found]


@remembered
def _searches(template: Template) -> dict[tuple[object, ...], list[Branch]]:
    return {}


@remembered
def _on_givens(template: Template) -> list[tuple[int, Relation]]:
    return template.conditions_on({*template.constant_values, *(g.name for g in template.given)})


def _fixed_rows(template: Template, fixed: Mapping[str, Datum]) -> dict[str, int]:
    """Fixing one value of a group fixes its row, so that the rest still go with it."""
    rows = {}
    for draw in template.draws:
        if draw.group and (datum := fixed.get(draw.name)):
            value = decimals.as_key(datum.unit.restate(datum.value, draw.unit))
            if value in draw.values:
                rows[draw.group] = draw.values.index(value)
    return rows
