"""The ranges of numbers that earn marks or feedback, in the order in which to try them."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from generator import decimals
from generator.model.plan import following
from generator.model.variant import NumberPart
from generator.plan.solve import Values, rework
from grader import slips
from grader.context import MarkingContext
from grader.diagnosis import diagnose

_LEAST_REACH = Decimal("0.012")
_MOST_REACH = Decimal("0.1")


@dataclass(frozen=True)
class AnswerRange:
    centre: Decimal
    margin: Decimal
    credit: float
    feedback: str = ""
    """Plain text."""

    @property
    def safe_margin(self) -> Decimal:
        """Wider by about 1 in 10¹², so that a bound still passes in floating point."""
        size = max(abs(self.centre), self.margin)
        return self.margin + Decimal(1).scaleb(size.adjusted() - 12) if size else size


def is_percentage(part: NumberPart) -> bool:
    return part.unit.is_number and part.unit.scale == Fraction(1, 100)


def credited(part: NumberPart) -> list[AnswerRange]:
    """The key comes first. Since the first match wins, more credit comes before less."""
    windows = [AnswerRange(part.value, part.margin, 1)]
    for band in sorted(part.marking.bands, key=lambda each: -each.credit):
        note = "That is close, but outside the tolerance."
        windows.append(AnswerRange(part.value, band.within.margin(part.value), band.credit, note))
    powers = (0, -2) if is_percentage(part) and part.value else (0,)  # 0.82 passes for 82 %
    return [
        AnswerRange(
            each.centre.scaleb(power), each.margin.scaleb(power), each.credit, each.feedback
        )
        for each in windows
        for power in powers
    ]


def around(part: NumberPart, mistakes: Iterable[tuple[float, str]]) -> list[AnswerRange]:
    """A window that earns nothing for each mistake's result, unless an earlier one covers it."""
    share = part.margin / abs(part.value) if part.value else _LEAST_REACH
    reach = min(max(share, _LEAST_REACH), _MOST_REACH)
    windows = [AnswerRange(part.value, part.margin, 1)]
    for value, feedback in mistakes:
        centre = decimals.rounded(value, 5)
        if feedback and all(abs(centre - each.centre) > each.margin for each in windows):
            windows.append(
                AnswerRange(centre, decimals.rounded(abs(centre) * reach, 2), 0, feedback)
            )
    return windows[1:]


def diagnosed(context: MarkingContext, part: NumberPart, true: Values) -> list[AnswerRange]:
    """The wrong answers that the grader can name, with what it would say."""
    found = []
    for value in dict.fromkeys(_suspects(context, part, true)):
        usable = math.isfinite(value) and not math.isclose(value, part.value)
        if usable and (diagnosis := diagnose(context, part, [value], true, None)):
            found.append((value, context.plain(diagnosis.feedback)))
    return around(part, found)


def _suspects(context: MarkingContext, part: NumberPart, true: Values) -> Iterator[float]:
    template, plan = context.variant.template, context.variant.plan
    quantity = template.quantities[part.name]
    workings = [rework(template, replay.steps, true, {}) for replay in plan.replays]
    for slip in slips.in_data(context.variant):
        workings.append(rework(template, following(slip.changes, plan.steps), true, slip.changes))
    yield from (quantity.from_si(values[part.name], part.unit) for values in workings)
    for name, _, value in slips.in_answer(true[part.name], quantity, part.unit):
        if name != "power of ten":  # two dozen of these would swamp the rest
            yield value


def digits(value: Decimal) -> str:
    """With no exponent, which not every importer reads."""
    return f"{value.normalize():f}" if value else "0"
