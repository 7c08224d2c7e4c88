"""One line of working: a law, its rearrangement, the numbers put in, and the result."""

from itertools import pairwise

from generator.expr import tree
from generator.expr.formula import Formula, Relation
from generator.expr.tree import Bin, Node, Sym, UnitRef
from generator.markup.blocks import Block, Working
from generator.model.notation import Notation, VariantNotation
from generator.units.table import standard
from generator.units.unit import Unit
from generator.wording.draft import Gap


def chain(first: str, *rest: str) -> list[str]:
    """`a = b = c` in pieces, without any that would repeat the one before."""
    second, *others = _without_repeats(first, *rest)
    return [f"{first} = {second}", *map(_continued, others)]


def _without_repeats(*sides: str) -> list[str]:
    """The sides after the first."""
    return [side for before, side in pairwise(sides) if side != before]


def _continued(side: str) -> str:
    return f"{{}} = {side}"


def after_law(law: str, solved: list[str]) -> list[str]:
    """The law, then its rearrangement, unless the two read the same."""
    if not law or law == solved[0]:
        return solved
    return [law + r" \quad", r"\Rightarrow \quad " + solved[0], *solved[1:]]


def without_unit(form: Node, name: str, law: Relation) -> tuple[Node, Unit | None]:
    """An empirical law gives its unknown as a number times a stated unit. This separates them."""
    measures = [tree.measured(node) for side in law.trees for node in tree.walk(side)]
    match form:
        case Bin("*", number, UnitRef(unit)) if (name, unit) in measures:
            return number, standard().parse(unit)
    return form, None


def closed_line(name: str, form: Formula, law: Relation, opening: str, notation: Notation) -> Gap:
    """The line that finds `name` by a formula. `opening` is the law as it is printed, if it is."""
    node, unit = without_unit(form.tree, name, law)
    angle = notation.in_degrees(name)
    symbols = notation.symbols.print(node, angle)
    numbers = symbols if isinstance(node, Sym) else notation.numbers.lay_out(node, angle)
    start = after_law(opening, chain(notation.symbol(name), symbols))
    results = notation.results(name)
    if unit:
        as_asked = results[-1:] if notation.is_asked(name) else []
        results = [notation.stated(name, unit), *as_asked]

    def line(filler: VariantNotation) -> list[Block]:
        put_in, sides = filler.fill(numbers), [filler.fill(result) for result in results]
        if not sides[0].startswith(put_in + "\\ "):  # 4 = 4 m would say the same thing twice.
            sides.insert(0, put_in)
        return [Working((*start, *map(_continued, _without_repeats(symbols, *sides))))]

    return line
