"""One line of working: a law, its rearrangement, the numbers put in, and the result."""

from generator.expr import tree
from generator.expr.formula import Formula, Relation
from generator.expr.tree import Bin, Node, Sym, UnitRef
from generator.notation import Notation
from generator.units.table import standard
from generator.units.unit import Unit


def chain(first: str, *rest: str) -> list[str]:
    """`a = b = c` in pieces, without any that would repeat the one before."""
    sides = [side for before, side in zip((first, *rest), rest, strict=False) if side != before]
    return [f"{first} = {sides[0]}", *[f"{{}} = {side}" for side in sides[1:]]]


def led(law: str, solved: list[str]) -> list[str]:
    """The law, then its rearrangement, unless the two read the same."""
    if not law or law == solved[0]:
        return solved
    return [law + r" \quad", r"\Rightarrow \quad " + solved[0], *solved[1:]]


def law_in_symbols(law: Relation, n: Notation) -> str:
    angular = any(isinstance(s, Sym) and s != tree.PI and n.in_degrees(s.name) for s in law.trees)
    return n.symbols.relation(law, angular)


def without_unit(form: Node, name: str, law: Relation) -> tuple[Node, Unit | None]:
    """An empirical law gives its unknown as a number in a stated unit. This parts the two."""
    measures = [tree.measured(node) for side in law.trees for node in tree.walk(side)]
    match form:
        case Bin("*", number, UnitRef(unit)) if (name, unit) in measures:
            return number, standard().parse(unit)
    return form, None


class ClosedLine:
    """The line of a closed form. All but its numbers is the same for every variant."""

    def __init__(self, name: str, form: Formula, law: Relation, opening: str, n: Notation) -> None:
        node, self._unit = without_unit(form.tree, name, law)
        angle = n.in_degrees(name)
        self._name = name
        self._symbols = n.symbols.print(node, angle)
        self._numbers = None if isinstance(node, Sym) else n.putting_in(node, angle)
        self._start = led(opening, chain(n.symbol(name), self._symbols))

    def pieces(self, n: Notation) -> tuple[str, ...]:
        name, results = self._name, n.results(self._name)
        if self._unit:
            results = [n.stated(name, self._unit), *(results[-1:] if n.is_asked(name) else ())]
        numbers = self._numbers(n) if self._numbers else self._symbols
        sides = results if results[0].startswith(numbers + "\\ ") else [numbers, *results]
        pieces, before = list(self._start), self._symbols
        for side in sides:
            if side != before:
                pieces.append(f"{{}} = {side}")
            before = side
        return tuple(pieces)
