"""One go at a practice variant, and what it says about the student."""

from datetime import datetime

from msgspec.structs import replace

from generator.language.message import Message
from generator.model.parts import Part
from generator.model.variant import Variant
from generator.wording.hints import hints
from grader.context import Rules
from grader.verdict import Verdict
from problemsmith.practice.attempts import NotCountedError, at_part, has_options, is_solved, submit
from problemsmith.records.attempts import Recall, Review, Round

RULES = Rules()
MOST_ATTEMPTS = 50
_WITH_HELP = 0.5


def is_finished(state: Round, variant: Variant) -> bool:
    """Whether every part has been solved."""
    return all(is_solved(state.attempts, part.name) for part in variant.parts)


def answered(state: Round, variant: Variant, part: Part, text: str, now: datetime) -> Round:
    if state.revealed:
        raise NotCountedError(Message("solution-is-open"))
    attempts = submit(variant, RULES, state.attempts, part, text, now, MOST_ATTEMPTS)
    return replace(state, attempts=attempts)


def hinted(state: Round, variant: Variant, part: Part) -> Round:
    """With the part's next hint open. Its working may show the earlier parts' answers."""
    if state.revealed or state.hints.count(part.name) >= len(hints(variant, part, RULES.locale)):
        return state
    reached = variant.parts[: variant.parts.index(part) + 1]
    state = replace(state, hints=(*state.hints, part.name))
    return with_help(state, [each.name for each in reached])


def with_help(state: Round, names: list[str]) -> Round:
    """With those of these parts that are still unsolved noted as helped."""
    unsolved = [name for name in names if not is_solved(state.attempts, name)]
    return replace(state, helped=tuple(dict.fromkeys([*state.helped, *unsolved])))


def given_up(state: Round) -> Round:
    return replace(state, revealed=True)


def review(state: Round, variant: Variant, now: datetime) -> Review | None:
    """None if the student did nothing but look."""
    if state == Round():
        return None
    shares = [_share(state, part) for part in variant.parts]
    weights = [part.marks or 1e-9 for part in variant.parts]
    score = sum(s * w for s, w in zip(shares, weights, strict=True)) / sum(weights)
    mistakes = dict.fromkeys(filter(None, (each.result.mistake for each in state.attempts)))
    return Review(variant.template.id, now, _recall(min(shares)), round(score, 4), tuple(mistakes))


def _recall(least_share: float) -> Recall:
    if least_share == 1:
        return Recall.GOOD
    return Recall.HARD if least_share > 0 else Recall.AGAIN


def _share(state: Round, part: Part) -> float:
    """1 for a right first attempt, and half after a hint or a retry. Options get no retry."""
    tries = at_part(state.attempts, part.name)
    sound = [t.result.verdict in (Verdict.CORRECT, Verdict.FOLLOW_THROUGH) for t in tries]
    if not any(sound[:1] if has_options(part) else sound):
        return 0
    return 1 if sound[0] and part.name not in state.helped else _WITH_HELP
