"""Draws until a variant has one admissible solution and is fair."""

from collections import Counter
from collections.abc import Iterator, Mapping

from generator import seeded
from generator.draw import keys, names, refusals
from generator.draw.candidates import Candidate, attempt
from generator.draw.fairness import Assessment
from generator.draw.refusals import Refusal
from generator.frozen import remembered
from generator.markup import prose
from generator.model.plan import Plan
from generator.model.template import Template, texts
from generator.model.variant import Datum, Drawn, Variant

MAX_ATTEMPTS = 20_000
_ATTEMPTS_WHEN_FIXED = 1500
"""Fixed givens may rule fairness out, so the search then settles sooner, with a warning."""


def draw(template: Template, plan: Plan, seed: str, fixed: Mapping[str, Datum]) -> Variant:
    free = [each for each in template.draws if each.name not in fixed and len(each.values) > 1]
    settled = all(given.name in fixed for given in template.given)
    attempts = 1 if settled or not free else _ATTEMPTS_WHEN_FIXED if fixed else MAX_ATTEMPTS
    best: tuple[tuple[int, ...], Candidate] | None = None
    for index in range(attempts):
        candidate = attempt(template, plan, (seed, index), fixed)
        branch = candidate.branches[0]
        unfair: list[str] = []
        if candidate.valid:
            solved = Assessment(template, plan, branch.values)
            if solved.is_fair():
                return _variant(template, plan, seed, candidate, solved, fixed)
            unfair = solved.unfair_parts()
        if fixed and candidate.complete and not branch.unsolved:
            rank = (*branch.faults, candidate.ambiguous, len(unfair))
            best = (rank, candidate) if best is None or rank < best[0] else best
    if best is None:
        opening = "these givens have no solution" if fixed else "no draw gives a fair variant"
        retried = (attempt(template, plan, (seed, i), fixed) for i in range(min(attempts, 200)))
        reasons = Counter(fault for each in retried for fault in _faults(template, plan, each))
        raise reasons.most_common(1)[0][0].error(opening)
    solved = Assessment(template, plan, best[1].branches[0].values)
    return _variant(template, plan, seed, best[1], solved, fixed)


def _faults(template: Template, plan: Plan, candidate: Candidate) -> list[Refusal]:
    if not candidate.valid:
        return refusals.of_candidate(candidate, template, plan)
    solved = Assessment(template, plan, candidate.branches[0].values)
    return [refusals.of_part(name, template) for name in solved.unfair_parts()] + [
        refusals.of_mistake(replay.name, replay.laws[0])
        for replay in plan.replays
        if replay.guarded and not solved.exposes(replay)
    ]


def _variant(
    template: Template,
    plan: Plan,
    seed: str,
    candidate: Candidate,
    solved: Assessment,
    fixed: Mapping[str, Datum],
) -> Variant:
    warnings = list(_out_of_range(template, fixed))
    if fixed or plan.strict:
        warnings += [refusal.cause for refusal in _faults(template, plan, candidate)]
    words = {
        each.name: each.values[
            candidate.rows.get(each.group, seeded.integer(template.id, seed, each.group))
            % len(each.values)
        ]
        for each in template.words
    }
    parts = tuple(keys.part_for(ask, template, plan, solved, seed) for ask in template.asks)
    words |= names.faked(_to_fake(template), template.id, seed)
    drawn = Drawn(
        seed, candidate.given, solved.values, parts, words, tuple(dict.fromkeys(warnings))
    )
    return Variant(template, plan, drawn)


@remembered
def _to_fake(template: Template) -> list[str]:
    used = {name for text in texts(template) for name in prose.placeholders(text)}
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
