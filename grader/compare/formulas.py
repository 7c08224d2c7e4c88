"""Compares one typed formula with a key."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from generator.expr import tree
from generator.expr.tree import Node
from generator.language.message import Expression, Message
from grader.parse.formulas import Spellings, habit_readings, other_readings, read_formula
from grader.parse.habits import Habit
from grader.verdict import CORRECT, NOT_CORRECT, Mark, Verdict

Same = Callable[[Node, Node], bool]
"""Whether a key and an answer, in that order, are equivalent."""


class FormulaAnswer(NamedTuple):
    tree: Node
    others: Callable[[], list[Node]]
    """Its other readings, which are seldom needed."""
    habits: Callable[[Node], list[Habit]]
    """What its tree would be by a calculator's habits."""

    @property
    def echo(self) -> Message:
        return Message("read-as", answer=Expression(tree.source(self.tree)))


def read_answer(
    typed: str, spellings: Spellings, decimal: str, fits: Callable[[Node], bool] | None = None
) -> FormulaAnswer:
    """The plainest reading that `fits` the dimension asked for, or else the plainest of all."""
    plain = read_formula(typed, spellings, decimal)
    others = partial(other_readings, typed, spellings, decimal, plain)
    habits = partial(habit_readings, typed, spellings, decimal)
    if fits is None or fits(plain):
        return FormulaAnswer(plain, others, habits)
    readings = [plain, *others()]
    chosen = next(filter(fits, readings), plain)
    return FormulaAnswer(chosen, lambda: [each for each in readings if each is not chosen], habits)


def compare(answer: FormulaAnswer, key: Node, marks: float, same: Same) -> Mark:
    """An answer that only another reading would pass is unreadable."""
    if same(key, answer.tree):
        return Mark(Verdict.CORRECT, marks, (answer.echo, CORRECT))
    if any(same(key, other) for other in answer.others()):
        return Mark(Verdict.UNREADABLE, 0, (answer.echo, Message("add-brackets")))
    for habit in answer.habits(answer.tree):
        if same(key, habit.tree):
            remarks = (answer.echo, NOT_CORRECT, habit.advice)
            return Mark(Verdict.INCORRECT, 0, remarks, review=habit.review)
    return Mark(Verdict.INCORRECT, 0, (answer.echo, NOT_CORRECT))
