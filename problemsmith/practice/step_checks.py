"""Checks a student's intermediate values in practice. It costs no attempt, and counts as help."""

import math
from dataclasses import dataclass

from msgspec.structs import replace

from generator.language.message import Message
from generator.markup.plain import plain_line, plain_maths
from generator.model.tolerance import MOST_TOLERANCE
from generator.model.variant import Variant, WorkingStep
from generator.wording.step_boxes import meaning
from generator.working import with_every_step
from grader.verdict import StepResult, Verdict
from grader.working import first_wrong, grade_with_working
from problemsmith.practice.attempts import NotCountedError
from problemsmith.practice.reading import reading
from problemsmith.practice.rounds import RULES, with_help
from problemsmith.records.attempts import Round


@dataclass(frozen=True)
class Checkable:
    """An intermediate quantity, in plain text."""

    name: str
    meaning: str
    symbol: str
    unit: str

    @property
    def title(self) -> Message:
        return Message("step-meaning-and-symbol", meaning=self.meaning, symbol=self.symbol)

    @property
    def title_with_unit(self) -> Message:
        if not self.unit:
            return self.title
        return Message("step-in-unit", step=self.title, unit=self.unit)


class StepChecker:
    def __init__(self, variant: Variant) -> None:
        self._variant = with_every_step(variant)
        self._steps = {step.name: step for step in self._variant.drawn.working}
        # In the order of the plan, the list would be a hint that costs nothing.
        listed = sorted(map(self._checkable, self._steps.values()), key=lambda c: c.meaning.lower())
        self.quantities = {each.name: each for each in listed}

    def _checkable(self, step: WorkingStep) -> Checkable:
        notation = self._variant.notation(RULES.locale)
        symbol = plain_maths(notation.symbol(step.name))
        words = plain_line(meaning(step, notation))
        return Checkable(step.name, words, symbol, step.box.printed_unit)

    def entered(self, state: Round, name: str, text: str) -> Round:
        """With this value in place of any earlier one. Raises `NotCountedError` if it is not."""
        if state.revealed:
            raise NotCountedError(Message("solution-is-open"))
        if name not in self._steps:
            raise NotCountedError(Message("step-not-chosen"))
        step, text = self._steps[name], text.strip()
        if not (read := reading(self._variant, RULES, step.part, text)).readable:
            raise NotCountedError(Message("step-not-checked", reason=read.text))
        others = tuple(each for each in state.steps if each[0] != name)
        return with_help(replace(state, steps=(*others, (name, text))), self._helped_by(step))

    def _helped_by(self, step: WorkingStep) -> list[str]:
        """The parts up to its own, as for a hint, and any whose answer is nearly the same."""
        parts, values = self._variant.parts, self._variant.drawn.values
        names = [part.name for part in parts]
        helped = names[: names.index(step.leads_to) + 1]
        for part in parts:
            for box in part.field.numbers:
                if box.unit.fits(step.box.unit) and math.isclose(
                    values[box.quantity], values[step.name], rel_tol=2 * float(MOST_TOLERANCE)
                ):
                    helped.append(part.name)
        return helped

    def results(self, state: Round) -> list[StepResult]:
        """Those that were entered, in the order of the working, beside the latest answers."""
        typed = {each.part: each.text for each in state.attempts}
        typed |= {name: text for name, text in state.steps if name in self._steps}
        parts = grade_with_working(self._variant, typed, RULES).parts.values()
        return [step for part in parts for step in part.working if step.typed]

    def summary(self, results: list[StepResult]) -> Message:
        """Where the working first went wrong."""
        if wrong := first_wrong(results):
            return Message("step-first-wrong", step=self.quantities[wrong.quantity].title)
        if all(each.verdict is Verdict.CORRECT for each in results):
            return Message("steps-all-right")
        return Message("steps-follow-a-wrong-answer")
