"""The ranges of numbers that earn marks or feedback, in the order in which to try them."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from generator import decimals
from generator.language.message import Listed
from generator.model.fields import NumberBox
from generator.model.plan import following
from generator.model.quantities import Values
from generator.plan.solve import rework
from grader import slips
from grader.compare.numbers import CLOSE
from grader.context import MarkingContext
from grader.diagnosis import LEAST_REACH, MOST_REACH, diagnose
from problemsmith.exports.wording import LOCALE

_LEAST_REACH = Decimal(str(LEAST_REACH))
_MOST_REACH = Decimal(str(MOST_REACH))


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


def is_percentage(key: NumberBox) -> bool:
    return key.unit.is_number and key.unit.scale == Fraction(1, 100)


def credited_ranges(key: NumberBox) -> list[AnswerRange]:
    """The key comes first. Since the first match wins, more credit comes before less."""
    ranges = [_between(box.low, box.high, 1) for box in key.equivalents]
    for band in sorted(key.marking.bands, key=lambda each: -each.credit):
        boxes = key.with_tolerance(band.within).equivalents
        ranges += [_between(box.low, box.high, band.credit, LOCALE.text(CLOSE)) for box in boxes]
    powers = (0, -2) if is_percentage(key) and key.value else (0,)  # 0.82 passes for 82 %
    return [
        AnswerRange(
            each.centre.scaleb(power), each.margin.scaleb(power), each.credit, each.feedback
        )
        for each in ranges
        for power in powers
    ]


def _between(low: Decimal, high: Decimal, credit: float, feedback: str = "") -> AnswerRange:
    return AnswerRange((low + high) / 2, (high - low) / 2, credit, feedback)


def mistake_ranges(key: NumberBox, mistakes: Iterable[tuple[float, str]]) -> list[AnswerRange]:
    """A range that earns nothing for each mistake's result, unless an earlier one covers it."""
    share = key.margin / abs(key.value) if key.value else _LEAST_REACH
    reach = min(max(share, _LEAST_REACH), _MOST_REACH)
    passing = [_between(box.low, box.high, 1) for box in key.equivalents]
    ranges: list[AnswerRange] = []
    for value, feedback in mistakes:
        centre = decimals.rounded(value, 5)
        earlier = (*passing, *ranges)
        if feedback and all(abs(centre - each.centre) > each.margin for each in earlier):
            ranges.append(
                AnswerRange(centre, decimals.rounded(abs(centre) * reach, 2), 0, feedback)
            )
    return ranges


def diagnosed_ranges(context: MarkingContext, key: NumberBox, true: Values) -> list[AnswerRange]:
    """The wrong answers that the grader can name, with what it would say."""
    found = []
    for value in dict.fromkeys(_likely_wrong_values(context, key, true)):
        if math.isfinite(value) and not math.isclose(value, key.value):
            found.append((value, feedback_on(value, key, context, true)))
    return mistake_ranges(key, found)


def feedback_on(value: float, key: NumberBox, context: MarkingContext, true: Values) -> str:
    """What the grader would say went wrong, or nothing if it cannot tell."""
    diagnosis = diagnose(context, key, [value], true, None, picked=True)
    return context.notation.plain(Listed(diagnosis.remarks, "spaces")) if diagnosis else ""


def _likely_wrong_values(context: MarkingContext, key: NumberBox, true: Values) -> Iterator[float]:
    template, plan = context.variant.template, context.variant.plan
    quantity = template.quantities[key.quantity]
    workings = [rework(template, mistake.steps, true, {}) for mistake in plan.mistakes]
    for _, changes in slips.in_data(context.variant):
        workings.append(rework(template, following(changes, plan.steps), true, changes))
    yield from (quantity.from_si(values[key.quantity], key.unit) for values in workings)
    for slip, value in slips.in_answer(true[key.quantity], quantity, key.unit):
        if slip is not slips.POWER_OF_TEN:  # Two dozen of these would swamp the rest.
            yield value


def digits(value: Decimal) -> str:
    """With no exponent, which not every importer reads."""
    return f"{value.normalize():f}" if value else "0"
