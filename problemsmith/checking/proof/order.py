"""Sorts laws into the smallest groups that can be solved one after another."""

from collections.abc import Mapping, Sequence


def solving_order(unknowns: Mapping[int, Sequence[str]]) -> list[dict[str, int]]:
    """Each group, as its unknowns with a law for each. `unknowns` has those of every law."""
    law_for: dict[str, int] = {}

    def assign(law: int, tried: set[str]) -> bool:
        """Whether the law got an unknown. Another law may swap its own to free one."""
        for name in unknowns[law]:
            if name not in tried:
                tried.add(name)
                if name not in law_for or assign(law_for[name], tried):
                    law_for[name] = law
                    return True
        return False

    def rests_on(name: str, found: set[str]) -> set[str]:
        found.add(name)
        for other in unknowns[law_for[name]]:
            if other in law_for and other not in found:
                rests_on(other, found)
        return found

    for law in unknowns:
        assign(law, set())
    # Unknowns that rest on each other rest on the same set, which is larger than any before it.
    groups: dict[frozenset[str], dict[str, int]] = {}
    for name, law in law_for.items():
        groups.setdefault(frozenset(rests_on(name, set())), {})[name] = law
    return [groups[key] for key in sorted(groups, key=len)]
