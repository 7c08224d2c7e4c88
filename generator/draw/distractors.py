"""The options of a number that is posed as multiple choice."""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from itertools import count

from msgspec.structs import replace

from generator import decimals, seeded
from generator.model.fields import NumberBox
from generator.model.tolerance import Marking

_FAR = 12
"""A mistake that is out by more than this factor tempts nobody."""


def _round_step(key: Decimal) -> Decimal | None:
    """If the key is round, what every option must be a multiple of: 4 stands out beside 4.73."""
    if not key or decimals.rounded(key, 2) != key:
        return None
    whole = abs(key) < 10 and key == int(key)
    return Decimal(1) if whole else Decimal(1).scaleb(key.adjusted() - 1)


def options(
    box: NumberBox,
    margin: Decimal,
    mistakes: Iterable[float],
    size: int,
    ceiling: float,
    seed: tuple[object, ...],
) -> tuple[Decimal, ...]:
    """`size` values in rising order, spaced by the `margin` by which the draw was judged.

    The key's rank is drawn first and evenly, so that no rank is a good guess. Each side is then
    filled from the mistakes, and with invented values where those run out. Values that pass the
    `ceiling`, such as an efficiency above 100 %, are used only when nothing else fits.
    """
    key, is_count = box.value, box.comparison == "count"
    box = replace(box, marking=Marking(box.marking.tolerance))  # A tick has no figures to count.
    roundings = ((n, decimals.rounded(key, n)) for n in count(3))
    figures = next(n for n, short in roundings if abs(short - key) <= margin and box.accepts(short))
    step = _round_step(key)
    chosen = [decimals.rounded(key, figures)]
    right, least_gap = float(key), 3 * float(margin)
    rank = seeded.integer(*seed, "rank") % size
    if is_count and key >= 0:  # There are only so many counts below a small one.
        rank = min(rank, max(int(key) - 1, 0))
    tempting = [m for m in mistakes if abs(right) / _FAR <= abs(m) <= abs(right) * _FAR]

    def invented(side: int) -> Iterator[tuple[float, bool]]:
        for turn in count():
            base = float(chosen[seeded.integer(*seed, side, turn, "base") % len(chosen)])
            stretch = 1.07 + 0.5 * seeded.fraction(*seed, side, turn) ** 2
            if abs(base) > 2 * least_gap and turn < 200:
                yield base * stretch ** (side if base > 0 else -side), turn > 40
            else:
                yield base + side * stretch * (least_gap or 1) * (1 + turn // 200), turn > 40

    for side, wanted in ((-1, rank), (1, size - 1 - rank)):
        listed = ((value, False) for value in seeded.shuffled(tempting, *seed, side))
        offers = (offer for source in (listed, invented(side)) for offer in source)
        while wanted:
            value, last_resort = next(offers)
            option = decimals.rounded(value, figures)
            if step and not last_resort:
                option = decimals.rounded((option / step).to_integral_value() * step, figures)
            if is_count:
                option = option.to_integral_value()
            apart = not box.accepts(option) and all(
                abs(option - other) > max(least_gap, 0.06 * float(max(abs(option), abs(other))))
                for other in chosen
            )
            placed = option and (float(option) - right) * side > 0
            if apart and placed and (last_resort or option <= ceiling):
                chosen.append(option)
                wanted -= 1
    return tuple(sorted(each.to_integral_value() if is_count else each for each in chosen))
