"""Turns ordered blocks of laws into steps, reducing a coupled block to one equation."""

from collections.abc import Callable, Collection, Mapping, Sequence

from generator.algebra import symbolic
from generator.algebra.isolate import Isolation, isolate
from generator.algebra.order import Block, blocks
from generator.errors import TemplateError, listing
from generator.expr import tree
from generator.expr.formula import Formula, Relation
from generator.expr.tree import Bin, Call, Node, Num, Sym
from generator.model.plan import Step
from generator.model.quantities import Quantity

Progress = Callable[[str], None]


class Stepper:
    def __init__(
        self, quantities: Mapping[str, Quantity], goals: Sequence[str], progress: Progress
    ) -> None:
        self._quantities = quantities
        self._goals = goals
        self._progress = progress

    def steps(self, laws: Sequence[Relation], known: Collection[str]) -> tuple[Step, ...]:
        found: list[Step] = []
        self._extend(found, dict(enumerate(laws)), set(known))
        return tuple(found)

    def _extend(self, found: list[Step], laws: dict[int, Relation], known: set[str]) -> None:
        for block in blocks(laws, known, self._goals):
            self._progress(f"laws:{block.laws[-1]}")
            own = {
                i: symbolic.work_out_calculus(laws[i], i, found, block.unknowns, self._quantities)
                for i in block.laws
            }
            options = [self._reduce(own, block, unknown) for unknown in block.unknowns]
            if not any(options):
                equations = listing(map(str, own.values()))
                raise TemplateError(
                    f"laws:{block.laws[-1]}",
                    f"{listing(block.unknowns)} cannot be found from {equations}",
                    "Check that no law repeats what the others say, and that nothing cancels out.",
                )
            step = min(filter(None, options), key=lambda each: self._awkwardness(each, block))
            found.append(step)
            known.add(step.unknown)
            del own[step.laws[-1]]
            self._extend(found, own, known)

    def _awkwardness(self, step: Step, block: Block) -> tuple[int, ...]:
        """Low degree first, then few roots, then little to read, then what is asked first.

        Of several answers in one block the first asked is found first, for follow-through.
        """
        degree = {"polynomial": len(step.forms), "numeric": 100}.get(step.method, 0)
        nodes = [node for side in step.equation.trees for node in tree.walk(side)]
        size, roots = len(nodes), sum(isinstance(n, Call) and n.name == "sqrt" for n in nodes)
        asked = self._goals.index(step.unknown) if step.unknown in self._goals else len(self._goals)
        several = len(set(block.unknowns).intersection(self._goals)) > 1
        return degree, asked if several else 0, roots, size // 8, asked, size

    def _reduce(self, laws: Mapping[int, Relation], block: Block, unknown: str) -> Step | None:
        """Substitute for the block's other unknowns until one equation in `unknown` is left."""
        left, others = dict(laws), [name for name in block.unknowns if name != unknown]
        used: list[int] = []
        substitutions: list[Relation] = []
        while others:
            choice = self._substitution(left, others)
            if choice is None:
                return None
            law, name, form = choice
            del left[law]
            others.remove(name)
            used.append(law)
            plain = isolate(laws[law], name) if name in laws[law].names else None
            shown = plain.forms[0] if plain and self._is_single(plain, name) else form
            substitutions.append(Relation([Sym(name), shown]))
            left = {i: equation.substitute({name: form}) for i, equation in left.items()}
        [(last, raw)] = left.items()
        equation = Relation([tree.rewrite(side, _unrooted) for side in raw.trees]) if used else raw
        found = isolate(equation, unknown)
        if found is None:
            return None
        forms = tuple(map(Formula, found.forms))
        return Step(
            unknown,
            (*used, last),
            found.method,
            forms,
            equation,
            tuple(substitutions),
            found.verify,
        )

    def _substitution(
        self, laws: Mapping[int, Relation], others: list[str]
    ) -> tuple[int, str, Node] | None:
        """The simplest law that gives one of the others a single value."""
        pairs = [(i, name) for i, law in laws.items() for name in law.names if name in others]

        def effort(pair: tuple[int, str]) -> tuple[int, bool]:
            law = laws[pair[0]]
            return sum(name in others for name in law.names), Sym(pair[1]) not in law.trees

        for law, name in sorted(pairs, key=effort):
            found = isolate(laws[law], name)
            if found and self._is_single(found, name):
                return law, name, found.forms[0]
        return None

    def _is_single(self, found: Isolation, name: str) -> bool:
        positive_root = found.mirrored and not self._quantities[name].signed
        return found.method == "closed" and (len(found.forms) == 1 or positive_root)


def _unrooted(node: Node) -> Node | None:
    """Substitution leaves squares of square roots behind."""
    match node:
        case Bin("^", Call("sqrt", (inside,)), Num("2")):
            return tree.rewrite(inside, _unrooted)
        case Bin("^", Bin("*", factor, Call("sqrt", (inside,))), Num("2") as two):
            return Bin("*", Bin("^", factor, two), tree.rewrite(inside, _unrooted))
    return None
