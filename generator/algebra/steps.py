"""Turns ordered blocks of laws into steps, reducing a coupled block to one equation."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass

from msgspec.structs import replace

from generator.algebra import coupled, symbolic
from generator.algebra.isolate import Isolation, isolate
from generator.algebra.order import Block, blocks
from generator.errors import TemplateError, listing
from generator.expr import tree
from generator.expr.evaluate import numerator_parity
from generator.expr.formula import Formula, Relation
from generator.expr.functions import TRIGONOMETRIC
from generator.expr.tree import Bin, Call, Node, Num, Sym
from generator.model.conventions import holds_signed, is_direction
from generator.model.plan import Step
from generator.model.quantities import Quantity
from generator.plan.periodic import is_in_radians, period_of

Progress = Callable[[str], None]


@dataclass(frozen=True)
class _Reduced:
    """A block of laws after substitution, with an equation for the unknown and each partner."""

    unknown: str
    partners: tuple[str, ...]
    laws: tuple[int, ...]
    equations: tuple[Relation, ...]
    substitutions: tuple[Relation, ...]


class Stepper:
    def __init__(
        self,
        quantities: Mapping[str, Quantity],
        goals: Sequence[str],
        progress: Progress,
        zeros: Collection[str] = (),
    ) -> None:
        """`zeros` are the quantities that may be zero."""
        self._zeros = zeros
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
            reduced = [self._eliminate(own, block, unknown) for unknown in block.unknowns]
            if options := list(filter(None, map(self._solved, reduced))):
                step = min(options, key=lambda each: self._awkwardness(each, block))
            elif polar := coupled.polar_steps(own, block.unknowns, self._quantities):
                found += polar
                known.update(block.unknowns)
                continue
            else:
                step = self._searched(reduced, own, block)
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
        asked = self._rank(step.unknown)
        several = len(set(block.unknowns).intersection(self._goals)) > 1
        return degree, asked if several else 0, roots, size // 8, asked, size

    def _eliminate(self, laws: Mapping[int, Relation], block: Block, unknown: str) -> _Reduced:
        """Substitute for as many of the block's other unknowns as can be isolated."""
        left, others = dict(laws), [name for name in block.unknowns if name != unknown]
        used: list[int] = []
        substitutions: list[Relation] = []
        while choice := self._substitution(left, others, block):
            law, name, form = choice
            del left[law]
            others.remove(name)
            used.append(law)
            plain = self._isolate(laws[law], name) if name in laws[law].names else None
            shown = plain.forms[0] if plain and self._is_single(plain, name) else form
            substitutions.append(Relation([Sym(name), shown]))
            left = {i: equation.substitute({name: form}) for i, equation in left.items()}
        if used:
            left = {i: _without_squared_roots(equation) for i, equation in left.items()}
        return _Reduced(
            unknown, tuple(others), (*used, *left), (*left.values(),), (*substitutions,)
        )

    def _solved(self, reduced: _Reduced) -> Step | None:
        """The step for a block that has come down to one equation."""
        if reduced.partners:
            return None
        [equation], unknown = reduced.equations, reduced.unknown
        found = self._isolate(equation, unknown)
        if found is None:
            return None
        forms = tuple(map(Formula, found.forms))
        step = Step(
            unknown,
            reduced.laws,
            found.method,
            forms,
            equation,
            reduced.substitutions,
            found.verify,
        )
        if _misses_turns(step, self._quantities[unknown]):
            return replace(step, method="numeric", forms=(), verify=False)
        return step

    def _searched(
        self, options: list[_Reduced], laws: Mapping[int, Relation], block: Block
    ) -> Step:
        """The step for a block in which several unknowns must be searched for at once."""
        subject, names = f"laws:{block.laws[-1]}", listing(block.unknowns)
        best = min(options, key=lambda each: (len(each.partners), self._rank(each.unknown)))
        if not (best.partners and coupled.are_independent([*laws.values()], block.unknowns)):
            raise TemplateError(
                subject,
                f"{names} cannot be found from {listing(map(str, laws.values()))}",
                "Check that no law repeats what the others say, and that nothing cancels out.",
            )
        if len(best.equations) > coupled.MOST_SEARCHED:
            raise TemplateError(
                subject,
                f"{names} need a search for more than {coupled.MOST_SEARCHED} unknowns at once",
                "Give one of them, or write some of the laws so that an unknown stands alone.",
            )
        *system, last = best.equations
        step = Step(best.unknown, best.laws, "numeric", (), last, best.substitutions)
        return replace(step, system=tuple(system), partners=best.partners)

    def _isolate(self, equation: Relation, name: str) -> Isolation | None:
        nodes = (node for side in equation.trees for node in tree.walk(side))
        powers = (node for node in nodes if isinstance(node, Bin) and node.op == "^")
        bases = (each.left for each in powers if numerator_parity(each.right))
        signed_base = any(
            name in tree.names(base) and holds_signed(base, self._quantities) for base in bases
        )
        return isolate(equation, name, signed_base)

    def _rank(self, name: str) -> int:
        return self._goals.index(name) if name in self._goals else len(self._goals)

    def _substitution(
        self, laws: Mapping[int, Relation], others: list[str], block: Block
    ) -> tuple[int, str, Node] | None:
        """The simplest law that gives one of the others a single value."""
        pairs = [(i, name) for i, law in laws.items() for name in law.names if name in others]

        def effort(pair: tuple[int, str]) -> tuple[int, bool]:
            law = laws[pair[0]]
            return sum(name in others for name in law.names), Sym(pair[1]) not in law.trees

        for law, name in sorted(pairs, key=effort):
            found = self._isolate(laws[law], name)
            if found and self._is_single(found, name):
                form = found.forms[0]
                if not (
                    is_direction(form) or coupled.loses_roots(form, block.unknowns, self._zeros)
                ):
                    return law, name, form
        return None

    def _is_single(self, found: Isolation, name: str) -> bool:
        positive_root = found.mirrored and not self._quantities[name].signed
        return found.method == "closed" and (len(found.forms) == 1 or positive_root)


def _misses_turns(step: Step, quantity: Quantity) -> bool:
    """Whether an angle's closed forms leave out roots that no fixed period would bring back."""
    if step.method not in ("closed", "first") or not is_in_radians(quantity):
        return False
    nodes = (node for side in step.equation.trees for node in tree.walk(side))
    calls = (node for node in nodes if isinstance(node, Call) and node.name in TRIGONOMETRIC)
    repeats = any(step.unknown in tree.names(call) for call in calls)
    return repeats and period_of(step, quantity) is None


def _without_squared_roots(equation: Relation) -> Relation:
    return Relation([tree.rewrite(side, _unrooted) for side in equation.trees])


def _unrooted(node: Node) -> Node | None:
    """Substitution leaves squares of square roots behind."""
    match node:
        case Bin("^", Call("sqrt", (inside,)), Num("2")):
            return tree.rewrite(inside, _unrooted)
        case Bin("^", Bin("*", factor, Call("sqrt", (inside,))), Num("2") as two):
            return Bin("*", Bin("^", factor, two), tree.rewrite(inside, _unrooted))
    return None
