"""Warns of an answer that hardly changes between variants, so that it can be passed round."""

from collections.abc import Collection, Iterator, Sequence

import numpy as np

from generator.decimals import shortened
from generator.draw.fairness import Assessment
from generator.errors import TemplateError
from generator.model.fields import Field, Menu
from generator.model.template import Template

_MOST = 0.95
"""One answer may pass on less than this share of the variants."""
_COMPARED = 100
_MEND = "Change the ranges so that it varies. If it is meant, add 'varies: no' to the part."


def unvarying_parts(
    template: Template, fair: Sequence[Assessment], meant: Collection[str]
) -> Iterator[TemplateError]:
    """A problem whose data are all fixed is left alone."""
    if all(len(draw.values) == 1 for draw in template.draws):
        return
    sample = fair[:: max(1, len(fair) // _COMPARED)]
    variants = ([key.part(("variety",)) for key in each.keys.values()] for each in sample)
    for parts in zip(*variants, strict=True):
        name = parts[0].name
        answer, share = _best_answer([part.field for part in parts])
        if share >= _MOST and name not in meant:
            cause = f"{name} hardly varies: {answer} passes on {share:.0%} of the variants"
            yield TemplateError(f"ask:{name}", cause, _MEND)


def _best_answer(fields: Sequence[Field]) -> tuple[str, float]:
    """The one answer that passes most often, and the share of the variants on which it does."""
    first = fields[0]
    if isinstance(first, Menu) and first.truth is not None:
        yes = len([each for each in fields if isinstance(each, Menu) and each.truth]) / len(fields)
        return ("'yes'", yes) if yes > 0.5 else ("'no'", 1 - yes)
    if not first.numbers:
        return "", 0
    answers, passes_all = [], np.ones(len(fields), dtype=bool)
    for boxes in zip(*(each.numbers for each in fields), strict=True):
        lows, highs = np.array([(box.low, box.high) for box in boxes], dtype=float).T
        # Wherever ranges overlap most, one of them starts. The middle key is tried first.
        tries = np.array([np.median((lows + highs) / 2), *lows])
        passes = (lows <= tries[:, None]) & (tries[:, None] <= highs)
        best = int(np.argmax(passes.sum(axis=1)))
        passes_all &= passes[best]
        answers.append(f"{shortened(float(tries[best])):f}")
    return f"{'; '.join(answers)} {first.numbers[0].unit.text}".strip(), float(passes_all.mean())
