"""Each part's tolerance, and whether a variant is fair to honest working and hard on mistakes."""

import math
from collections.abc import Iterator, Mapping
from decimal import Decimal
from functools import cached_property
from itertools import pairwise

from generator import decimals
from generator.expr.formula import Formula
from generator.frozen import Frozen, remembered
from generator.model.plan import MistakePlan, Plan, leading_to
from generator.model.template import Marking, NumberAsk, Quantity, TableAsk, Template, YesNoAsk
from generator.plan.rounding import Rounding
from generator.plan.solve import Values, branches, rework
from generator.units.unit import Unit

LEAST = Decimal("0.01")
MOST = Decimal("0.05")
_CELL_FLOOR = 0.002
"""A table's cell may be zero, so it is also allowed this share of the table's largest value."""


class Window(Frozen, frozen=True):
    """A key and what passes for it, in the unit of its answer box."""

    value: Decimal
    margin: Decimal
    bound: float
    """The most that honest working can be out by."""

    @property
    def honest(self) -> bool:
        return self.bound <= float(self.margin)

    def rejects(self, answer: float) -> bool:
        """Whether the answer fails however it is rounded on the way."""
        slack = min(self.bound, float(self.margin))
        return not abs(answer - float(self.value)) <= float(self.margin) + slack


def fair_share(bound: float, value: float) -> Decimal:
    """The bound as a share of the key, rounded up to 0.1 % and kept between the limits."""
    if not bound < float(MOST) * abs(value):
        return MOST
    return max(LEAST, Decimal(math.ceil(round(1000 * bound / abs(value), 6))).scaleb(-3))


def window(
    quantity: Quantity, unit: Unit, marking: Marking, values: Values, rounding: Rounding
) -> Window:
    stated = quantity.from_si(values[quantity.name], unit)
    moved = rounding.of_name(quantity.name)
    bound = moved * quantity.stretch(unit)
    value = decimals.as_key(0.0 if abs(stated) < 1e-9 * bound < math.inf else stated)
    if marking.tolerance:
        return Window(value, marking.tolerance.margin(value), bound)
    return Window(value, fair_share(bound, stated) * abs(value), bound)


@remembered
def _by_kind(template: Template) -> tuple[list[NumberAsk], list[YesNoAsk], list[TableAsk]]:
    return (
        [ask for ask in template.asks if isinstance(ask, NumberAsk)],
        [ask for ask in template.asks if isinstance(ask, YesNoAsk)],
        [ask for ask in template.asks if isinstance(ask, TableAsk)],
    )


class Assessment:
    """One set of solved values, judged."""

    def __init__(self, template: Template, plan: Plan, values: Values) -> None:
        self._template = template
        self._plan = plan
        self.values = values
        self._rounding = Rounding(template, plan.steps, values)
        self._numbers, self._tests, self._tables = _by_kind(template)
        self.windows = {
            ask.name: window(
                template.quantities[ask.name], ask.unit, ask.marking, values, self._rounding
            )
            for ask in self._numbers
        }

    def unfair_parts(self) -> list[str]:
        """The parts that honest working can miss."""
        found = [name for name, each in self.windows.items() if not each.honest]
        for ask in self._tests:
            if not all(self._is_clear(*sides) for sides in pairwise(ask.test.sides)):
                found.append(ask.name)
        for name, cells in self.cells.items():
            if not (cells and all(cell.honest for _, cell in cells)):
                found.append(name)
        return found

    def _is_clear(self, left: Formula, right: Formula) -> bool:
        """Whether two sides of a test are further apart than rounding can bring them."""
        first, second = left(self.values), right(self.values)
        moved = self._rounding.of(lambda values: left(values) - right(values))
        return abs(first - second) > max(moved, float(LEAST) * max(abs(first), abs(second)))

    @cached_property
    def cells(self) -> Mapping[str, list[tuple[Values, Window]]]:
        """Each table's cells. A table with a cell that cannot be solved has none."""
        return {ask.name: list(self._cells(ask)) for ask in self._tables}

    def _cells(self, ask: TableAsk) -> Iterator[tuple[Values, Window]]:
        template, steps = self._template, leading_to([ask.of], self._plan.steps)
        over, quantity = template.quantities[ask.over.name], template.quantities[ask.of]
        found = {step.unknown for step in self._plan.steps}
        known = {name: value for name, value in self.values.items() if name not in found}
        solved = [
            branches(template, steps, known | {over.name: over.to_si(at, ask.over.unit)})[0]
            for at in ask.over.values
        ]
        if any(branch.unsolved for branch in solved):
            return
        largest = max(abs(quantity.from_si(b.values[ask.of], ask.unit)) for b in solved)
        for branch in solved:
            rounding = Rounding(template, steps, branch.values)
            cell = window(quantity, ask.unit, ask.marking, branch.values, rounding)
            value = cell.value if abs(cell.value) > 1e-9 * largest else Decimal(0)
            margin = cell.margin if value or ask.marking.tolerance else Decimal(0)
            if not ask.marking.tolerance:
                floor = max(_CELL_FLOOR * largest, min(cell.bound * 1.1, float(LEAST) * largest))
                margin = max(margin, decimals.rounded(floor, 2))
            yield branch.values, Window(value, margin, cell.bound)

    def mistaken(self, replay: MistakePlan) -> Values:
        return rework(self._template, replay.steps, self.values, {})

    def exposes(self, replay: MistakePlan) -> bool:
        """Whether the mistake loses a mark."""
        quantities, wrong = self._template.quantities, self.mistaken(replay)
        for ask in self._numbers:
            if self.windows[ask.name].rejects(
                quantities[ask.name].from_si(wrong[ask.name], ask.unit)
            ):
                return True
        if any(ask.test.holds(wrong) != ask.test.holds(self.values) for ask in self._tests):
            return True
        for table in self._tables:
            steps = leading_to([table.of], replay.steps)
            for values, cell in self.cells[table.name]:
                answer = rework(self._template, steps, self.values | values, {})[table.of]
                if cell.rejects(quantities[table.of].from_si(answer, table.unit)):
                    return True
        return False

    def is_fair(self) -> bool:
        if any(name not in self._plan.strict for name in self.unfair_parts()):
            return False
        return all(self.exposes(replay) for replay in self._plan.replays if replay.guarded)
