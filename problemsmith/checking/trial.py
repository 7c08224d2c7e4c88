"""Measures how fair a problem's marks are, by marking a simulated student's answers."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

from generator import seeded
from generator.model.plan import MistakePlan, Plan, leading_to
from generator.model.variant import Variant
from grader.context import Rules
from grader.marking import grade
from grader.verdict import Verdict
from problemsmith.checking import student
from problemsmith.checking.guessing import Guesses, Tally

_SLIPS = (0.83, 1.17, 1.31)


@dataclass
class Trial:
    variants: int = 0
    honest_lost: int = 0
    """Variants on which three-figure working, with exact or rough constants, lost a mark."""
    mistake_passed: int = 0
    """Variants on which some listed mistake earned full marks."""
    caught: int = 0
    """Times that a listed mistake lost marks on a wrong answer."""
    named: int = 0
    """Those of them for which some part's `mistake` is the one that was made."""
    passed: Counter[str] = field(default_factory=Counter)
    unnamed: Counter[str] = field(default_factory=Counter)
    slips: Tally = field(default_factory=Tally)
    """Of the slips in one step that reach several parts, those that cost only one."""
    guesses: Guesses = field(default_factory=Guesses)

    def add(self, other: "Trial") -> None:
        for name, value in vars(other).items():
            setattr(self, name, getattr(self, name) + value)


def _mistakes(plan: Plan) -> list[MistakePlan]:
    """A mistake that changes only a formula has no steps of its own."""
    in_numbers = {mistake.name for mistake in plan.mistakes}
    in_formulas = {m.name for each in plan.derivations.values() for m in each.mistakes}
    return [
        *plan.mistakes,
        *(MistakePlan(name, "", (), ()) for name in sorted(in_formulas - in_numbers)),
    ]


def run_trial(variants: Iterable[Variant]) -> Trial:
    trial, rules = Trial(), Rules()
    for index, variant in enumerate(variants):
        trial.variants += 1
        honest_answers = [student.answers(variant), student.answers(variant, rough=True)]
        honest = (grade(variant, answers, rules) for answers in honest_answers)
        if any(result.marks < result.max_marks for result in honest):
            trial.honest_lost += 1
        passed = set()
        for mistake in _mistakes(variant.plan):
            result = grade(variant, student.answers(variant, mistake, index % 2 == 1), rules)
            parts = result.parts.values()
            if result.marks == result.max_marks:
                passed.add(mistake.name)
            elif any(part.verdict is Verdict.INCORRECT for part in parts):
                trial.caught += 1
                if any(part.mistake == mistake.name for part in parts):
                    trial.named += 1
                else:
                    trial.unnamed[mistake.name] += 1
        if passed:
            trial.mistake_passed += 1
        trial.passed.update(passed)
        _try_a_slip(variant, trial.slips)
        trial.guesses.try_on(variant)
    return trial


def _try_a_slip(variant: Variant, tally: Tally) -> None:
    steps = leading_to(variant.template.goals, variant.plan.steps)
    if len(variant.parts) < 2 or not steps:
        return
    seed = (variant.template.id, variant.drawn.seed)
    step = steps[seeded.integer(*seed, "step") % len(steps)]
    factor = _SLIPS[seeded.integer(*seed, "factor") % len(_SLIPS)]
    result = grade(variant, student.answers_with_slip(variant, step.unknown, factor), Rules())
    parts = [part for part in result.parts.values() if part.verdict is not Verdict.BLANK]
    if sum(part.verdict is not Verdict.CORRECT for part in parts) > 1:
        tally.count(sum(part.marks < part.max_marks for part in parts) == 1)
