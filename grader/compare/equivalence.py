"""Whether two formulas are the same, by their values at seeded points."""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any

from generator import seeded
from generator.expr import tree
from generator.expr.arithmetic import FLOATS, many_digits
from generator.expr.evaluate import Evaluator, compile_tree
from generator.expr.formula import Formula
from generator.expr.functions import FUNCTIONS
from generator.expr.tree import Bin, Call, Node, Num, Sym
from grader.compare.ratios import same_ratio

_POINTS = 24
_FEWEST_POINTS = 3
_DIGITS = 50
_MOST_DIGITS = 400
_SCALES = (1, 0.3, 3, 10, 0.05, 40)
_FLOAT_NOISE = 1e-11
Point = Mapping[str, float]


class UndefinedKeyError(ValueError):
    """The key has a real value almost nowhere."""


@lru_cache(maxsize=512)
def _points(
    names: tuple[str, ...], signed: frozenset[str], scales: tuple[float, ...]
) -> tuple[Point, ...]:
    def value(index: int, name: str) -> float:
        # At first every variable is of one size; later they differ, to reach narrow domains.
        pick = index if index < 2 * len(scales) else seeded.integer("scale", index, name)
        size = scales[pick % len(scales)] * (0.35 + 1.3 * seeded.fraction("point", index, name))
        return -size if name in signed and seeded.integer("sign", index, name) % 2 else size

    known = {"pi": math.pi, "e": math.e}
    return tuple(known | {n: value(index, n) for n in names} for index in range(10 * _POINTS))


def _scales(numbers: set[float]) -> tuple[float, ...]:
    """The sizes of value to try, which include those of the formulas' own numbers.

    For instance, |x - 500| and 500 - x differ only where x is above 500.
    """
    far = {10.0 ** math.ceil(math.log10(3 * x)) for x in numbers if 15 < x < 1e30}
    near = {10.0 ** math.floor(math.log10(x / 2)) for x in numbers if 1e-30 < x < 0.05}
    return (*_SCALES, *sorted(far)[-2:], *sorted(near)[:2])


def _may_hide_a_term(nodes: list[Node], numbers: set[float]) -> bool:
    """Whether a term may be too small for 50 digits, as in tanh(100 + x) and x + 1e-60."""
    if all(not x or 1e-30 < x <= 15 for x in numbers):
        return False
    calls = [node for node in nodes if type(node) is Call]
    if any(FUNCTIONS[call.name].slow for call in calls):
        return False
    exponents = [call.args[0] for call in calls if FUNCTIONS[call.name].exponential]
    exponents += [node.right for node in nodes if type(node) is Bin and node.op == "^"]
    raised = (node for each in exponents for node in tree.walk(each))
    return any(x and not 1e-30 < x < 1e30 for x in numbers) or any(
        type(node) is Num and float(node.text) > 15 for node in raised
    )


def equivalent(
    key: Node,
    answer: Node,
    signed: Collection[str] = (),
    constants: Mapping[str, float] | None = None,
    variables: Collection[str] = (),
) -> bool:
    """Whether the two agree wherever both are real.

    Most points are compared in floats. The first point, and any at which the floats differ, is
    compared to many digits.
    """
    nodes = tree.walk(key) + tree.walk(answer)
    if Call not in map(type, nodes):
        same = same_ratio(key, answer, constants or {})
        if same is not None:
            return same
    used = {node.name for node in nodes if type(node) is Sym}
    exactly_known = {"pi"} if "e" in variables else {"pi", "e"}
    fixed = {name: value for name, value in (constants or {}).items() if name in used}
    names = tuple(sorted(used - exactly_known - set(fixed)))
    numbers = {float(node.text) for node in nodes if type(node) is Num}
    points = _points(names, frozenset(signed), _scales(numbers))
    if not names:
        points = points[:1]
    float_key, float_answer = compile_tree(key, FLOATS), compile_tree(answer, FLOATS)
    exact = _ManyDigitComparison(key, answer, used & exactly_known)
    defined = agreed = 0
    for index, point in enumerate(points):
        if index >= _POINTS and defined >= _POINTS // 2:
            break
        values = {**point, **fixed} if fixed else point
        try:
            first = float_key(values)
            gap = abs(first - float_answer(values))
        except (ArithmeticError, ValueError):
            first = gap = math.nan
        if agreed and gap < _FLOAT_NOISE * abs(first):
            defined, agreed = defined + 1, agreed + 1
            continue
        at = {name: values[name] for name in (*names, *fixed)}
        key_is_real, same = exact.compare(at, gap, _DIGITS)
        if same and not agreed and _may_hide_a_term(nodes, numbers):
            same = exact.compare(at, math.nan, _MOST_DIGITS)[1] is not False
        if same is False:
            return False
        if key_is_real:
            defined += 1
        if same:
            agreed += 1
    if defined < (_FEWEST_POINTS if names else 1):
        raise UndefinedKeyError
    # Where only the key is real, as with √a·√b against √(ab), the answer's domain is narrower.
    return agreed >= min(defined, max(_FEWEST_POINTS, defined // 4))


class _ManyDigitComparison:
    def __init__(self, key: Node, answer: Node, exactly_known: Collection[str]) -> None:
        self._trees = (key, answer)
        self._exactly_known = exactly_known
        self._compiled: dict[int, Sequence[Evaluator]] = {}

    def compare(self, point: Point, rough_gap: float, digits: int) -> tuple[bool, bool | None]:
        """Whether the key is real here, and whether the two agree (None if either is not real)."""
        first, second = self._values(point, digits)
        if first is None or second is None:
            return first is not None, None
        gap = abs(first - second)
        if not gap or gap * 10 ** (digits - 10) <= abs(first):
            return True, True
        # Noise from cancellation shrinks with more digits. A real difference stays.
        if abs(float(gap) - rough_gap) < 1e-3 * rough_gap:
            return True, False
        first, second = self._values(point, digits + 2 * _DIGITS)
        if first is None or second is None:
            return False, None
        return True, bool(abs(first - second) < gap * 1e-20)

    def _values(self, point: Point, digits: int) -> Iterator[Any]:
        context, arithmetic = many_digits(digits)
        if digits not in self._compiled:
            self._compiled[digits] = [compile_tree(each, arithmetic) for each in self._trees]
        values = {name: +getattr(context, name) for name in self._exactly_known}
        values |= {name: arithmetic.number(repr(x)) for name, x in point.items()}
        for evaluator in self._compiled[digits]:
            try:
                yield evaluator(values)
            except (ArithmeticError, ValueError):
                yield None


def nearly_equivalent(key: Node, answer: Node, constants: Mapping[str, float]) -> bool:
    """For a key that holds an integral, which is evaluated in floats and to a few figures only."""
    first, second = Formula(key), Formula(answer)
    names = tuple(sorted({*first.names, *second.names} - {"e", *constants}))
    points = ({**point, **constants} for point in _points(names, frozenset(), (1, 0.3))[:_POINTS])
    pairs = [(value, second(point)) for point in points if not math.isnan(value := first(point))]
    return len(pairs) >= _FEWEST_POINTS and all(math.isclose(*pair, rel_tol=1e-6) for pair in pairs)
