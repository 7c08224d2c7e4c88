"""Searches one equation for every root of its one unknown.

A grid alone would miss roots that lie within one of its cells. So it is made finer wherever the
equation can change quickly: at the zeros of whatever stands under a root, in a logarithm or below
a fraction, at the edges of the domain, where the curve turns back, and beside each root found.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache

from generator.expr import tree
from generator.expr.formula import Formula, Relation
from generator.expr.tree import Bin, Call, Neg, Node, Num
from generator.plan.residuals import Curve, along, change_close_by, is_root, residual_of
from generator.plan.scanning import MOST_FEATURES, Scan, around, bisect

_WITH_FLAT_STRETCHES = ("abs", "max", "min", "floor", "ceil", "round")
_MOST_REFINEMENTS = 3
_ONE = Num("1")


def search(
    equation: Relation, unknown: str, values: Mapping[str, float], grid: Sequence[float]
) -> list[float]:
    """The roots between the ends of the grid, which is sorted, smallest first."""
    residual = residual_of(equation)
    raw, clean = along(residual.raw, unknown, values), along(residual.clean, unknown, values)

    centres: list[float] = []

    def close_to(places: Sequence[float]) -> list[float]:
        """These places, and points around each that has not been closed in on already."""
        points = []
        for place in sorted(places, key=abs)[:MOST_FEATURES]:
            points.append(place)
            if not any(math.isclose(place, other, rel_tol=1e-13) for other in centres):
                centres.append(place)
                points += around(place)
        return [x for x in points if grid[0] <= x <= grid[-1]]

    finer: list[float] = []
    for landmark in _landmarks(equation, unknown):
        scan = Scan(along(landmark, unknown, values), [*grid[::3], grid[-1], *finer])
        scan.add(dips := scan.dips())
        finer += close_to(scan.crossings()) + close_to(dips)
    scan = Scan(raw, [*grid, *finer])
    edges = scan.edges()
    scan.add(close_to(edges))
    crossings, dips = scan.crossings(), []
    for _ in range(_MOST_REFINEMENTS):
        scan.add(close_to(crossings))
        dips += scan.dips()
        scan.add(dips)
        count, crossings = len(crossings), scan.crossings()
        if len(crossings) == count:
            break
    found = [x for x in crossings if is_root(clean, x)]
    found += [x for x in dips if clean(x) == 0]
    found += [x for x in edges if _ends_at_zero(clean, x)]
    distinct = []
    for run in _runs(sorted(found), clean):
        if change_close_by(clean, run[0]) and run[-1] - run[0] <= 0.01 * abs(run[0]):
            distinct.append(_middle(run, raw, clean))
        elif _may_be_flat(equation):  # Otherwise the curve only nears zero, and floats ran out.
            distinct += sorted({run[0], run[-1]})
    return distinct


def search_near(
    equation: Relation, unknown: str, values: Mapping[str, float], near: float
) -> list[float]:
    """Any roots within a few per cent of `near`. This is far quicker than a whole search."""
    residual = residual_of(equation)
    raw, clean = along(residual.raw, unknown, values), along(residual.clean, unknown, values)
    scan = Scan(raw, [near * 0.95, near, near * 1.05])
    if found := [x for x in scan.crossings() if is_root(clean, x)]:
        return found
    scan.add(around(near))
    scan.add(scan.edges())
    return [x for x in scan.crossings() if is_root(clean, x)]


def _ends_at_zero(curve: Curve, edge: float) -> bool:
    """Whether the curve is as near to zero as floats can get, where it has no other side."""
    here = curve(edge)
    beside = (curve(edge + side * 1e-14 * abs(edge)) for side in (-1, 1))
    return is_root(curve, edge) and any(abs(here) <= abs(value - here) for value in beside)


def _runs(roots: Sequence[float], clean: Curve) -> list[list[float]]:
    """Groups the roots between which the curve never leaves zero."""
    runs: list[list[float]] = []
    for root in roots:
        if runs and _are_one(runs[-1][-1], root, clean):
            runs[-1].append(root)
        else:
            runs.append([root])
    return runs


def _are_one(first: float, second: float, clean: Curve) -> bool:
    if math.isclose(first, second, rel_tol=1e-12):
        return True
    if all(clean(first + share * (second - first)) == 0 for share in (0.37, 0.5)):
        return True
    return math.isclose(first, second, rel_tol=2e-7) and _crosses_once(clean, first)


def _crosses_once(curve: Curve, x: float) -> bool:
    """Whether, from a little way off, the curve is a straight line through zero at x.

    Where a law is nearly 0/0, rounding scatters such a crossing into several.
    """
    below, above, further = (curve(x * (1 + share)) for share in (-1e-5, 1e-5, 1e-4))
    is_straight = math.isclose(further, 10 * above, rel_tol=0.1)
    return below * above < 0 and is_straight


def _middle(run: Sequence[float], raw: Curve, clean: Curve) -> float:
    """The one root that a run stands for. A touching root is placed best by the slope."""
    if run[0] <= 0 <= run[-1]:
        return 0.0
    best = min(run, key=lambda x: abs(raw(x)))
    step = 1e-5 * abs(best)
    if raw(best - step) * raw(best + step) > 0:
        level = bisect(lambda x: raw(x + step) - raw(x - step), best - step, best + step)
        if clean(level) == 0:
            return level
    return best


@lru_cache(maxsize=1024)
def _may_be_flat(equation: Relation) -> bool:
    nodes = (node for side in equation.trees for node in tree.walk(side))
    return any(isinstance(node, Call) and node.name in _WITH_FLAT_STRETCHES for node in nodes)


@lru_cache(maxsize=1024)
def _landmarks(equation: Relation, unknown: str) -> tuple[Formula, ...]:
    """The expressions at whose zeros the equation has an edge, a pole or a corner, inmost first."""
    nodes = (node for side in equation.trees for node in tree.walk(side))
    factors = (factor for node in nodes for part in _critical(node) for factor in _factors(part))
    varying = dict.fromkeys(each for each in factors if unknown in tree.names(each))
    return tuple(map(Formula, sorted(varying, key=tree.size)))


def _critical(node: Node) -> list[Node]:
    match node:
        case Bin("/", _, below):
            return [below]
        case Bin("^", _, Num(text)) if text.isdigit():
            return []
        case Bin("^", base, _):
            return [base]
        case Call("sqrt" | "ln" | "log10" | "abs" | "atan2", args):
            return list(args)
        case Call("asin" | "acos" | "acosh" | "atanh", (arg,)):
            return [Bin("-", arg, _ONE), Bin("+", arg, _ONE)]
        case Call("tan" | "sec", args):
            return [Call("cos", args)]
        case Call("cot" | "csc", args):
            return [Call("sin", args)]
        case Call("max" | "min", (first, *others)):
            return [Bin("-", first, other) for other in others]
    return []


def _factors(node: Node) -> Iterator[Node]:
    """The parts that can make it zero. A bare name is left out, since the grid is fine near 0."""
    match node:
        case Bin("*" | "/", left, right):
            yield from _factors(left)
            yield from _factors(right)
        case Bin("^", inner, _) | Neg(inner) | Call("sqrt" | "abs", (inner,)):
            yield from _factors(inner)
        case Bin() | Call():
            yield node
