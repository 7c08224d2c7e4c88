"""What the reader of a part or a figure may use of the problem that has been read so far."""

from collections.abc import Collection
from dataclasses import dataclass

from generator.errors import located
from generator.expr import dimensions
from generator.expr.formula import Relation
from generator.load import amounts
from generator.load.laws import check_known, read_relation
from generator.load.marking import read_marks
from generator.load.scope import Scope
from generator.markup import prose
from generator.model.quantities import Quantity
from generator.source.entry import Entry, Fields
from generator.units.table import UnitTable
from generator.units.unit import Unit


@dataclass(frozen=True)
class Context:
    scope: Scope
    table: UnitTable
    placeholders: Collection[str]

    def quantity(self, name: str, entry: Entry) -> Quantity:
        check_known([name], self.scope.quantities, entry)
        return self.scope.quantities[name]

    def phrase(self, entry: Entry) -> str:
        return entry.read(lambda text: prose.checked_phrase(text, self.placeholders))

    def condition(self, entry: Entry) -> Relation:
        relation = entry.read(read_relation)
        check_known(relation.names, self.scope.quantities, entry)
        units = {name: quantity.unit for name, quantity in self.scope.quantities.items()}
        with located(entry.where):
            dimensions.check(relation, units, bare_numbers=True)
        return relation

    def unit(self, fields: Fields, quantity: Quantity) -> Unit:
        if "unit" not in fields:
            return quantity.unit
        with located(fields["unit"].where):
            return amounts.fitted(self.table.parse(fields.text("unit")), quantity)

    def prompt_and_marks(self, fields: Fields, default_prompt: str = "") -> tuple[str, float]:
        prompt = fields.read("prompt", self.phrase, default_prompt)
        return prompt, fields.read("marks", read_marks, 1.0)
