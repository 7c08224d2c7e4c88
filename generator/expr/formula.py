"""Parsed expressions and relations, which evaluate quickly and are stored as their text."""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property, lru_cache
from typing import Any

from generator.errors import InputError
from generator.expr import tree
from generator.expr.evaluate import Evaluator, compile_tree
from generator.expr.parser import Parser
from generator.expr.tokens import tokenise
from generator.expr.tree import Node

_TESTS: dict[str, Callable[[Any, Any], Any]] = {
    "<": lambda gap, noise: gap < -noise,
    "<=": lambda gap, noise: gap <= noise,
    "=": lambda gap, noise: abs(gap) <= noise,
    "!=": lambda gap, noise: abs(gap) > noise,
    ">=": lambda gap, noise: gap >= -noise,
    ">": lambda gap, noise: gap > noise,
}


class _Written:
    """Two of these are equal when their texts are."""

    text: str

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.text!r})"

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and str(other) == self.text

    def __hash__(self) -> int:
        return hash(self.text)


class Formula(_Written):
    def __init__(self, node: Node) -> None:
        self.tree = node
        self.text = tree.source(node)

    def __reduce__(self) -> tuple[object, ...]:
        """Leaves out the compiled evaluator, since closures cannot be pickled."""
        return Formula, (self.tree,)

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tree.names(self.tree)

    @cached_property
    def leaves(self) -> frozenset[str]:
        """Its names, and π if it has one."""
        return frozenset(node.name for node in tree.walk(self.tree) if isinstance(node, tree.Sym))

    @staticmethod
    @lru_cache(maxsize=8192)
    def parse(text: str) -> "Formula":
        return Formula(Parser(tokenise(text)).expression())

    @cached_property
    def _evaluator(self) -> Evaluator:
        return compile_tree(self.tree)

    def __call__(self, values: Mapping[str, float]) -> float:
        """The value, or NaN where there is no real one."""
        try:
            result: float = self._evaluator(values)
        except (ArithmeticError, ValueError):
            return math.nan
        return result if math.isfinite(result) else math.nan


class Relation(_Written):
    """An equation, or a chain of comparisons."""

    def __init__(self, sides: Sequence[Node], signs: Sequence[str] = ("=",)) -> None:
        self.sides = tuple(map(Formula, sides))
        self.signs = tuple(signs)
        self.names = tuple(dict.fromkeys(name for side in self.sides for name in side.names))
        rest = (f" {sign} {side}" for sign, side in zip(signs, self.sides[1:], strict=True))
        self.text = self.sides[0].text + "".join(rest)

    @staticmethod
    @lru_cache(maxsize=8192)
    def parse(text: str) -> "Relation":
        sides, signs = Parser(tokenise(text)).chain()
        if not signs:
            raise InputError(f"'{text}' has only one side", "Join two sides with =, < or >.")
        return Relation(sides, signs)

    @property
    def trees(self) -> tuple[Node, ...]:
        return tuple(side.tree for side in self.sides)

    def substitute(self, values: Mapping[str, Node]) -> "Relation":
        return Relation([tree.substitute(side, values) for side in self.trees], self.signs)

    def residual(self, values: Mapping[str, float]) -> float:
        return self.sides[0](values) - self.sides[1](values)

    def holds(self, values: Mapping[str, float]) -> bool:
        return bool(self.compare([side(values) for side in self.sides]))

    def compare(self, sides: Sequence[Any]) -> Any:
        """The truth of the chain for these values of its sides: floats, or arrays of them."""
        result: Any = True
        for sign, left, right in zip(self.signs, sides, sides[1:], strict=False):
            # 0.18/0.15 must count as 1.2 on every machine, whatever its last bit.
            gap, noise = left - right, 1e-11 * (abs(left) + abs(right))
            result = result & _TESTS[sign](gap, noise)
        return result
