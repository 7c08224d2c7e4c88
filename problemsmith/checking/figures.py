"""Tries a problem's figures at the ends of its ranges, and its charts against its tolerances."""

from collections.abc import Iterator
from itertools import islice

from msgspec.structs import replace

from generator.draw import variants
from generator.draw.candidates import attempt
from generator.errors import TemplateError
from generator.figures.inspection import flaws
from generator.figures.kinds import FIGURE_KINDS
from generator.figures.pictures import drawn_figures
from generator.figures.reading import names_shown
from generator.kinds.number import NumberAsk
from generator.markup import prose
from generator.model.plan import leading_to
from generator.model.template import Figure
from generator.model.variant import Planned, Variant

_ATTEMPTS = 3000
_POOL = 200
_ORDINARY = 20
_EYE = 0.5
"""How nearly a careful student can read a printed chart, in millimetres."""


def figure_lints(planned: Planned) -> Iterator[TemplateError]:
    if planned.template.figures:
        yield from _untidy(planned)
        yield from _unreadable(planned)


def trying_variants(planned: Planned) -> list[Variant]:
    """Some ordinary draws, and those at which each quantity is least and greatest.

    They are for looking at only: all of them keep the keys of the first.
    """
    template, plan = planned.template, planned.plan
    first = variants.draw(planned, "figures", {})
    tries = (attempt(template, plan, ("figures", i), {}) for i in range(_ATTEMPTS))
    pool = list(islice((each for each in tries if each.valid), _POOL if template.draws else 0))
    chosen = set(range(min(_ORDINARY, len(pool))))
    for name in first.drawn.values:
        if values := [each.branches[0].values[name] for each in pool]:
            chosen.update(values.index(end(values)) for end in (min, max))
    others = (
        replace(first.drawn, given=pool[i].given, values=pool[i].branches[0].values)
        for i in sorted(chosen)
    )
    return [first, *(replace(first, drawn=drawn) for drawn in others)]


def _untidy(planned: Planned) -> Iterator[TemplateError]:
    found: dict[str, TemplateError] = {}
    for variant in trying_variants(planned):
        try:
            drawn = [each for solved in (False, True) for each in drawn_figures(variant, solved)]
        except TemplateError as error:
            found.setdefault(error.subject, error)
            continue
        for number, picture, _ in drawn:
            if flaw := next(flaws(picture.scene), ""):
                subject, mend = f"figures:{number}", "Fill fewer slots, or shorten its labels."
                cause = f"in some variants of this figure, {flaw}"
                found.setdefault(subject, TemplateError(subject, cause, mend))
    yield from found.values()


def _unreadable(planned: Planned) -> Iterator[TemplateError]:
    template, plan = planned.template, planned.plan
    if not any(figure.read and figure.place != "solution" for figure in template.figures):
        return
    printed, plotted = names_shown(template.figures)
    hidden = {given.name for given in template.given} & plotted - printed
    hidden -= set(prose.placeholders(template.statement))
    for ask in template.asks:
        inputs = {name for step in leading_to([ask.name], plan.steps) for name in step.inputs}
        if isinstance(ask, NumberAsk) and not ask.marking.tolerance and inputs & hidden:
            cause = (
                f"{ask.name} rests on reading a chart, but its tolerance allows only for rounding"
            )
            yield TemplateError(f"ask:{ask.name}", cause, "Give it a 'tolerance', such as 4%.")
    reach: dict[str, float] = {}
    for seed in range(_ORDINARY if hidden else 0):
        for name, millimetres in _reaches(variants.draw(planned, f"figures {seed}", {})):
            reach[name] = min(millimetres, reach.get(name, _EYE))
    for name, millimetres in reach.items():
        if millimetres < _EYE:
            cause = f"the tolerance of {name} can be as little as {millimetres:.2f} mm on its chart"
            mend = f"A reading is good to about {_EYE} mm. Widen it, or shorten the axis."
            yield TemplateError(f"ask:{name}", cause, mend)


def _reaches(variant: Variant) -> Iterator[tuple[str, float]]:
    """The length on a chart of the tolerance of each part that one of its axes measures."""
    for number, _, scales in drawn_figures(variant, solved=False):
        figure = variant.template.figures[number]
        if not figure.read:
            continue
        for axis, scale in scales.items():
            unit = figure.axes[axis].unit.as_difference()
            for part in variant.parts:
                if part.name in _measured(figure, axis) & variant.template.asked_units.keys():
                    [box] = part.field.numbers
                    yield part.name, scale * box.unit.as_difference().restate(box.margin, unit)


def _measured(figure: Figure, axis: str) -> set[str]:
    slots = FIGURE_KINDS[figure.kind].slots
    marks = (s for s in figure.slots if slots[s].unit == axis and slots[s].role == "label")
    return {figure.axes[axis].name, *(figure.slots[slot].text for slot in marks)}
