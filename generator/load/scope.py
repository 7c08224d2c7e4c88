"""Finds the description of each name that a problem uses."""

from collections.abc import Mapping, Sequence

from generator.errors import suggest
from generator.expr import tree
from generator.expr.tree import Call, Sym
from generator.load.laws import Use
from generator.load.quantities import read_quantity, renamed, symbol_for
from generator.model.quantities import Constant, Quantity
from generator.source.entry import Entry
from generator.units.table import UnitTable


class Scope:
    """A problem's own `quantities` come first, then its laws' files, then the constants."""

    def __init__(
        self,
        uses: Sequence[Use],
        own: Mapping[str, Entry],
        constants: Mapping[str, tuple[Quantity, Constant]],
        table: UnitTable,
    ) -> None:
        self._uses = uses
        self._own = own
        self._constants = constants
        self._table = table
        self.quantities: dict[str, Quantity] = {}

    def add(self, name: str, used_at: Entry) -> Quantity:
        if name in self.quantities:
            return self.quantities[name]
        quantity = self._inherited(name)
        if name in self._own:
            quantity = read_quantity(name, self._own[name], self._table, quantity)
        quantity = quantity or self._variable_of_integration(name, used_at)
        if quantity is None:
            known = {*self._own, *self._constants}
            known.update(n for use in self._uses if use.file for n in use.file.quantities)
            mend = f"Add '{name}: {{meaning: ..., unit: ...}}' under 'quantities'."
            hint = "For a power of e, write exp(x)." if name == "e" else suggest(name, known)
            raise used_at.fault(f"'{name}' is not described", f"{hint} {mend}".strip())
        self.quantities[name] = quantity
        return quantity

    def constants(self, given: Sequence[str]) -> tuple[Constant, ...]:
        """The constants in use. A name that the problem gives, or gives a unit, is not one."""
        return tuple(
            constant
            for name, (quantity, constant) in self._constants.items()
            if name in self.quantities
            and name not in given
            and self.quantities[name].unit == quantity.unit
        )

    def _variable_of_integration(self, name: str, used_at: Entry) -> Quantity | None:
        """It needs no description where its limits show its unit: a quantity's, or none."""
        sides = (side for use in self._uses for side in use.equation.substitute(use.renames).trees)
        for node in (node for side in sides for node in tree.walk(side)):
            match node:
                case Call("integral", (_, Sym(variable), *limits)) if variable == name:
                    names = [n for limit in limits for n in tree.names(limit) if n != name]
                    if any(self._is_undescribed(each) for each in names):
                        return None
                    unit = si = self._table.parse("")
                    if names:
                        limit = self.add(names[-1], used_at)
                        unit, si = limit.unit, limit.si
                    meaning = "variable of integration"
                    return Quantity(name, meaning, symbol_for(name), unit, si, signed=True)
        return None

    def _is_undescribed(self, name: str) -> bool:
        return name not in self._own and self._inherited(name) is None

    def _inherited(self, name: str) -> Quantity | None:
        described = [pair for use in self._uses for pair in use.library_quantities(name)]
        unrenamed = [quantity for own, quantity in described if own == name]
        filed = [use.library_quantity(name) for use in self._uses]
        if name in self._constants:
            filed.append(self._constants[name][0])
        fitting = [q for q in filed if q and all(_alike(q, quantity) for _, quantity in described)]
        found = unrenamed or fitting or [renamed(quantity, name) for _, quantity in described]
        return found[0] if found else None


def _alike(first: Quantity, second: Quantity) -> bool:
    return first.unit.fits(second.unit) and first.unit.turns == second.unit.turns
