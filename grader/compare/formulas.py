"""Compares one typed formula with a key."""

import contextlib
import re
from collections.abc import Callable
from typing import NamedTuple

from generator.expr import tree
from generator.expr.tree import Node
from generator.language.message import Expression, Message
from grader.parse.errors import UnreadableError
from grader.parse.formulas import Spellings, read_formula
from grader.verdict import CORRECT, NOT_CORRECT, Mark, Verdict

Same = Callable[[Node, Node], bool]
"""Whether a key and an answer, in that order, are equivalent."""

_A_BEFORE_A_FUNCTION = re.compile("a(?=sin|cos|tan)")


class FormulaAnswer(NamedTuple):
    tree: Node
    # These are kept to try other readings of an answer that misses.
    typed: str
    spellings: Spellings
    decimal: str

    @property
    def echo(self) -> Message:
        return Message("read-as", answer=Expression(tree.source(self.tree)))

    def reread(self, typed: str, tight: bool = False) -> Node:
        with contextlib.suppress(UnreadableError):
            return read_formula(typed, self.spellings, self.decimal, tight)
        return self.tree


def read_answer(typed: str, spellings: Spellings, decimal: str) -> FormulaAnswer:
    return FormulaAnswer(read_formula(typed, spellings, decimal), typed, spellings, decimal)


def compare(answer: FormulaAnswer, key: Node, marks: float, same: Same) -> Mark:
    if same(key, answer.tree):
        return Mark(Verdict.CORRECT, marks, (answer.echo, CORRECT))
    remarks, review = [answer.echo, NOT_CORRECT], None
    if "/" in answer.typed and (tight := answer.reread(answer.typed, tight=True)) != answer.tree:
        remarks.append(Message("bracket-the-denominator"))
        if same(key, tight):
            review = Message("review-all-below-the-bar")
    spaced = _A_BEFORE_A_FUNCTION.sub("a ", answer.typed)
    if (
        "a" in dict(answer.spellings)
        and spaced != answer.typed
        and same(key, answer.reread(spaced))
    ):
        review = Message("review-space-after-a")
    return Mark(Verdict.INCORRECT, 0, tuple(remarks), review=review)
