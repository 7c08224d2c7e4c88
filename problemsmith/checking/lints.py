"""Things in a template that work, but that its author would want to know about."""

import re
from collections.abc import Iterator

from generator.draw import counts
from generator.draw.candidates import attempt
from generator.draw.directions import doubts_over_draws
from generator.draw.fairness import Assessment
from generator.errors import TemplateError, listing
from generator.model.plan import leading_to
from generator.model.quantities import Values
from generator.model.template import Template
from generator.model.variant import Planned
from problemsmith.checking.conversions import repeated_conversions
from problemsmith.checking.figures import figure_lints
from problemsmith.checking.turns import turns_as_radians

_COUNT_DRAWS = 300
_DIFFERENCE = re.compile(r"\b(difference|rise|drop|fall|change|increase|decrease)\b", re.IGNORECASE)


def lints(planned: Planned) -> Iterator[TemplateError]:
    template, plan = planned.template, planned.plan
    for name in plan.strict:
        cause = f"three-figure working can miss the tolerance of {name} on nearly every draw"
        yield TemplateError(
            f"ask:{name}", cause, "Widen it, or tell students to keep more figures."
        )
    for name, laws in {m.name: m.laws for m in plan.mistakes if not m.guarded}.items():
        mend = "Choose ranges in which it changes an answer, or list it under the law's 'without'."
        cause = f"the mistake '{name}' is exposed by few draws or none, so it can earn full marks"
        yield TemplateError(f"laws:{laws[0]}", cause, mend)
    yield from _doubtful_counts(planned)
    yield from doubts_over_draws(template, plan)
    yield from _unused(planned)
    yield from _confusable(template)
    yield from _doubled_units(template)
    yield from turns_as_radians(template)
    yield from repeated_conversions(template)
    yield from figure_lints(planned)


def _doubtful_counts(planned: Planned) -> Iterator[TemplateError]:
    template = planned.template
    if not any(
        template.quantities[ask.number.quantity].whole for ask in template.asks if ask.number
    ):
        return
    found: dict[str, TemplateError] = {}
    for index in range(_COUNT_DRAWS):
        candidate = attempt(template, planned.plan, ("counts", index), {})
        if candidate.valid:
            for fault in counts.fractional(template, candidate.branches[0].values):
                found.setdefault(fault.subject, fault)
            for fault in _missable_counts(planned, candidate.branches[0].values):
                found.setdefault(fault.cause, fault)
    yield from found.values()


def _missable_counts(planned: Planned, values: Values) -> Iterator[TemplateError]:
    """Counts that honest working can miss, on a draw that would be issued all the same."""
    template, plan = planned.template, planned.plan
    assessment = Assessment(template, plan, values)
    if not assessment.is_fair():
        return
    for ask in template.asks:
        if not (ask.number and ask.is_typed_number) or ask.name in plan.strict:
            continue
        if ask.number.marking.tolerance or ask.number.marking.sigfigs:
            continue
        boxes = assessment.keys[ask.name].part((ask.name,)).field.numbers
        if any(box.comparison == "count" and box.working_error >= 0.5 for box in boxes):
            yield TemplateError(
                f"ask:{ask.name}",
                f"{ask.number.quantity} is marked exactly, but three-figure working can miss it",
                "Tell students to keep every figure, or give the part a 'tolerance'.",
            )


def _unused(planned: Planned) -> Iterator[TemplateError]:
    template, plan = planned.template, planned.plan
    working = [
        *leading_to(template.goals, plan.steps),
        *(s for d in plan.derivations.values() for s in d.steps),
    ]
    others = [name for each in template.conditions for name in each.relation.names]
    others += [name for f in template.figures for slot in f.slots.values() for name in slot.names]
    others += [name for law in template.laws for each in law.also for name in each.names]
    shown = {law for step in working for law in step.laws}
    used = shown | {law for step in leading_to(others, plan.steps) for law in step.laws}
    effective = {each.name for each in plan.mistakes}
    effective |= {
        each.name for derivation in plan.derivations.values() for each in derivation.mistakes
    }
    for index, law in enumerate(template.laws):
        if index not in used and not template.symbols:
            yield TemplateError(f"laws:{index}", f"no part needs {law.equation}", "Remove it.")
        for mistake in law.mistakes:
            if index in shown and mistake.name not in effective:
                cause = f"the mistake '{mistake.name}' changes no answer, or leads to none"
                yield TemplateError(f"laws:{index}", cause, "List it under the law's 'without'.")


def _confusable(template: Template) -> Iterator[TemplateError]:
    in_laws = {name for law in template.laws for name in law.equation.names}
    quantities = [q for q in template.quantities.values() if q.name in in_laws]
    for aspect in ("meaning", "symbol"):
        alike: dict[str, list[str]] = {}
        for quantity in quantities:
            alike.setdefault(getattr(quantity, aspect), []).append(quantity.name)
        for shared, names in alike.items():
            if len(names) > 1:
                cause = f"{listing(names)} share the {aspect} '{shared}'"
                yield TemplateError("quantities", cause, "Tell them apart under 'quantities'.")
    for quantity in quantities:
        unit = quantity.unit
        if unit.is_temperature and not unit.difference and _DIFFERENCE.search(quantity.meaning):
            cause = f"{quantity.name} sounds like a difference, but {unit.text} is a temperature"
            yield TemplateError("quantities", cause, "Use delta_K, delta_degC or delta_degF.")


def _doubled_units(template: Template) -> Iterator[TemplateError]:
    texts = {"statement": template.statement}
    texts |= {f"ask:{ask.name}": ask.prompt for ask in template.asks}
    for given in template.given:
        # "{{ L }} in all" is English, though `in` is a unit too
        for unit in sorted({given.unit.text, given.unit.shown} - {"", "in", "at"}):
            doubled = re.compile(rf"\{{\{{\s*{given.name}\s*\}}\}}\s*{re.escape(unit)}(?!\w)")
            for subject in (subject for subject, text in texts.items() if doubled.search(text)):
                cause = f"{{{{ {given.name} }}}} prints its own unit, so '{unit}' appears twice"
                yield TemplateError(subject, cause, "Remove the one that you typed.")
