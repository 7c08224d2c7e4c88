"""Matches laws to unknowns, and orders them in blocks that must be solved together."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from sympy.utilities.iterables import strongly_connected_components

from generator.errors import TemplateError, listing
from generator.expr.formula import Relation


@dataclass(frozen=True)
class Block:
    laws: tuple[int, ...]
    unknowns: tuple[str, ...]


def blocks(laws: dict[int, Relation], known: Collection[str], goals: Sequence[str]) -> list[Block]:
    """The blocks in an order that reaches each goal as early as it can."""
    unknowns = {i: [name for name in law.names if name not in known] for i, law in laws.items()}
    finder = _match(unknowns, laws)
    needs = {i: sorted({finder[name] for name in names} - {i}) for i, names in unknowns.items()}
    edges = [(i, j) for i in needs for j in needs[i]]
    components = strongly_connected_components((list(needs), edges))
    component = {i: tuple(sorted(members)) for members in components for i in members}
    ordered: dict[tuple[int, ...], Block] = {}

    def visit(members: tuple[int, ...]) -> None:
        if members in ordered:
            return
        for law in sorted({j for i in members for j in needs[i]} - set(members)):
            visit(component[law])
        ordered[members] = Block(members, tuple(n for n, i in finder.items() if i in members))

    for law in [*(finder[goal] for goal in goals if goal in finder), *laws]:
        visit(component[law])
    return list(ordered.values())


def _match(unknowns: dict[int, list[str]], laws: dict[int, Relation]) -> dict[str, int]:
    """The law that finds each unknown, by augmenting paths."""
    finder: dict[str, int] = {}

    def assign(law: int, tried: set[str]) -> bool:
        for name in unknowns[law]:
            if name not in tried:
                tried.add(name)
                if name not in finder or assign(finder[name], tried):
                    finder[name] = law
                    return True
        return False

    for law in laws:
        if not assign(law, set()):
            raise TemplateError(
                f"laws:{law}",
                f"there are too many laws: everything in {laws[law]} is given or found by others",
                "Remove a law or a given. A law used twice needs other names the second time.",
            )
    for law, names in unknowns.items():
        if free := [name for name in names if name not in finder]:
            raise _too_few(law, free[0], unknowns, finder)
    return finder


def _too_few(
    law: int, free: str, unknowns: dict[int, list[str]], finder: dict[str, int]
) -> TemplateError:
    loose = [free]
    for name in loose:
        loose += [n for n, i in finder.items() if name in unknowns[i] and n not in loose]
    return TemplateError(
        f"laws:{law}",
        f"there are too few laws: nothing fixes {listing(loose)}",
        f"Give one of them, such as {free}, or add a law that holds it.",
    )
