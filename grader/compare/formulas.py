"""Compares one typed formula with a key."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from generator.expr import tree
from generator.expr.tree import Node
from generator.language.message import Expression, Message
from grader.parse.formulas import Spellings, other_readings, read_formula
from grader.verdict import CORRECT, NOT_CORRECT, Mark, Verdict

Same = Callable[[Node, Node], bool]
"""Whether a key and an answer, in that order, are equivalent."""


class FormulaAnswer(NamedTuple):
    tree: Node
    others: Callable[[], list[Node]]
    """Its other readings, which are seldom needed."""

    @property
    def echo(self) -> Message:
        return Message("read-as", answer=Expression(tree.source(self.tree)))


def read_answer(
    typed: str, spellings: Spellings, decimal: str, fits: Callable[[Node], bool] | None = None
) -> FormulaAnswer:
    """The plainest reading that `fits` the dimension asked for, or else the plainest of all."""
    plain = read_formula(typed, spellings, decimal)
    others = partial(other_readings, typed, spellings, decimal, plain)
    if fits is None or fits(plain):
        return FormulaAnswer(plain, others)
    readings = [plain, *others()]
    chosen = next(filter(fits, readings), plain)
    return FormulaAnswer(chosen, lambda: [each for each in readings if each is not chosen])


def compare(answer: FormulaAnswer, key: Node, marks: float, same: Same) -> Mark:
    """An answer that only another reading would pass is unreadable."""
    if same(key, answer.tree):
        return Mark(Verdict.CORRECT, marks, (answer.echo, CORRECT))
    if any(same(key, other) for other in answer.others()):
        return Mark(Verdict.UNREADABLE, 0, (answer.echo, Message("add-brackets")))
    return Mark(Verdict.INCORRECT, 0, (answer.echo, NOT_CORRECT))
