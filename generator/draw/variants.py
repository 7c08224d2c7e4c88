"""Draws until a variant has one admissible solution and is fair."""

from collections import Counter
from collections.abc import Iterator, Mapping

from generator import seeded
from generator.draw import counts, directions, names, refusals
from generator.draw.candidates import Candidate, attempt, most_attempts
from generator.draw.fairness import Assessment
from generator.draw.refusals import Refusal
from generator.frozen import remembered
from generator.markup import prose
from generator.model.fields import typed_numbers
from generator.model.parts import Part
from generator.model.plan import Plan
from generator.model.quantities import Datum
from generator.model.template import Template
from generator.model.variant import Drawn, Planned, Variant

MAX_ATTEMPTS = 20_000
_ATTEMPTS_WHEN_FIXED = 1500
"""Fixed givens may rule fairness out, so the search then settles sooner, with a warning."""


def draw(planned: Planned, seed: str, fixed: Mapping[str, Datum]) -> Variant:
    """`fixed` holds the givens that are not to be drawn."""
    template, plan = planned.template, planned.plan
    free = [each for each in template.draws if each.name not in fixed and len(each.values) > 1]
    settled = all(given.name in fixed for given in template.given)
    attempts = most_attempts(plan, _ATTEMPTS_WHEN_FIXED if fixed else MAX_ATTEMPTS)
    if settled or not free:
        attempts = 1
    best: tuple[tuple[int, ...], Candidate] | None = None
    for index in range(attempts):
        candidate = attempt(template, plan, (seed, index), fixed)
        branch = candidate.branches[0]
        unfair: list[str] = []
        if candidate.valid:
            assessment = Assessment(template, plan, branch.values)
            if assessment.is_fair():
                return _variant(planned, seed, candidate, assessment, fixed)
            unfair = assessment.unfair_parts()
        if fixed and candidate.complete and not branch.unsolved:
            rank = (*branch.faults, candidate.ambiguous, len(unfair))
            best = (rank, candidate) if best is None or rank < best[0] else best
    if best is None:
        opening = "these givens have no solution" if fixed else "no draw gives a fair variant"
        retried = (attempt(template, plan, (seed, i), fixed) for i in range(min(attempts, 200)))
        reasons = Counter(fault for each in retried for fault in _faults(template, plan, each))
        raise reasons.most_common(1)[0][0].error(opening)
    if best[1].is_undecided:
        raise refusals.of_two_roots(best[1], template, plan).error("these givens fix no one answer")
    assessment = Assessment(template, plan, best[1].branches[0].values)
    return _variant(planned, seed, best[1], assessment, fixed)


def zeros_in_coupled_laws(
    planned: Planned, seed: str, fixed: Mapping[str, Datum]
) -> tuple[str, ...]:
    """The inputs of coupled laws that these givens make zero, which a substitution may not bear."""
    coupled = {name for step in planned.plan.steps if step.substitutions for name in step.inputs}
    if not coupled:
        return ()
    values = attempt(planned.template, planned.plan, (seed, 0), fixed).branches[0].values
    return tuple(sorted(name for name in coupled if values.get(name) == 0))


def _faults(template: Template, plan: Plan, candidate: Candidate) -> list[Refusal]:
    if not candidate.valid:
        return refusals.of_candidate(candidate, template, plan)
    assessment = Assessment(template, plan, candidate.branches[0].values)
    return [
        refusals.of_part(ask) for ask in template.asks if not assessment.keys[ask.name].is_fair
    ] + [
        refusals.of_mistake(mistake.name, mistake.laws[0])
        for mistake in plan.mistakes
        if mistake.guarded and not assessment.exposes(mistake)
    ]


def _variant(
    planned: Planned,
    seed: str,
    candidate: Candidate,
    assessment: Assessment,
    fixed: Mapping[str, Datum],
) -> Variant:
    template, plan = planned.template, planned.plan
    warnings = list(_out_of_range(template, fixed)) if fixed else []
    warnings += [fault.cause for fault in counts.fractional(template, assessment.solved.values)]
    if fixed or plan.strict:
        warnings += [refusal.cause for refusal in _faults(template, plan, candidate)]
    if fixed:
        doubts = directions.doubts(template, plan, candidate.branches[0].values)
        warnings += [f"{doubt.cause}. {doubt.mend}" for doubt in doubts]
    words = {
        each.name: each.values[
            candidate.rows.get(each.group, seeded.integer(template.id, seed, each.group))
            % len(each.values)
        ]
        for each in template.words
    }
    parts = _parts(assessment, (template.id, seed))
    words |= names.faked(_to_fake(template), template.id, seed)
    drawn = Drawn(
        seed,
        candidate.given,
        assessment.solved.values,
        parts,
        words,
        tuple(dict.fromkeys(warnings)),
    )
    return Variant(planned, drawn)


def _parts(assessment: Assessment, seed: tuple[str, str]) -> tuple[Part, ...]:
    """Other routes widen only what is typed, so that they move no option of a choice."""
    widened, parts = assessment.with_other_routes(), []
    for name, key in assessment.keys.items():
        part = key.part((*seed, name))
        if widened is not assessment and typed_numbers(part.field):
            part = widened.keys[name].part((*seed, name))
        parts.append(part)
    return tuple(parts)


@remembered
def _to_fake(template: Template) -> list[str]:
    used = {name for text in template.texts for name in prose.placeholders(text)}
    own = {*template.quantities, *(each.name for each in template.words)}
    return [name for name in names.FAKED if name in used - own]


def _out_of_range(template: Template, fixed: Mapping[str, Datum]) -> Iterator[str]:
    for each in template.draws:
        if datum := fixed.get(each.name):
            value = float(f"{datum.unit.restate(datum.value, each.unit):.12g}")
            low, high = min(each.values), max(each.values)
            if not float(low) <= value <= float(high):
                span = f"{low:f} to {high:f} {each.unit.text}".strip()
                yield f"{each.name} is outside its range of {span}"
