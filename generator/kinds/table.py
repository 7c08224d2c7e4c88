"""A table: one quantity, worked out at several values of one given."""

from collections.abc import Collection
from decimal import Decimal
from typing import ClassVar

from msgspec.structs import replace

from generator import decimals
from generator.errors import TemplateError
from generator.language.locale import ENGLISH
from generator.language.message import Message
from generator.load.context import Context
from generator.load.givens import read_draw
from generator.load.marking import read_marking
from generator.markup.blocks import Block, Group, Paragraph
from generator.markup.inline import Maths
from generator.model.fields import Grid
from generator.model.notation import VariantNotation
from generator.model.parts import Ask, AskedNumber, Key, Part, Seed, Solved
from generator.model.plan import MistakePlan
from generator.model.quantities import Draw, Values
from generator.model.tolerance import LEAST_TOLERANCE, KeyRange, Marking
from generator.source.entry import Entry
from generator.units.unit import Unit
from generator.wording.fields import grid_tables

_CELL_FLOOR = 0.002
"""A cell may be zero, so it is also allowed this share of the table's largest value."""


class TablePart(Part, frozen=True):
    kind: ClassVar[str] = "table"
    description: ClassVar[str] = "table"

    field: Grid

    def conclusion(self, notation: VariantNotation) -> list[Block]:
        grid = self.field
        lead = Message("same-working-at-each", symbol=Maths(notation.symbol(grid.over.name)))
        cells = [notation.line(box.rounded_value) for box in grid.numbers]
        tables = grid_tables(grid, notation, cells)
        return [Group((Paragraph(notation.line(lead), leads=True), *tables))]


class TableAsk(Ask, frozen=True):
    of: str
    unit: Unit
    over: Draw
    marking: Marking = Marking()

    @property
    def number(self) -> AskedNumber:
        return AskedNumber(self.of, self.unit, self.marking)

    @property
    def varied(self) -> tuple[str, ...]:
        return (self.over.name,)

    def suits_reversal(self, printed: Collection[str]) -> bool:
        return False

    def key(self, solved: Solved) -> Key:
        over, quantity = solved.quantities[self.over.name], solved.quantities[self.of]
        places = (over.to_si(value, self.over.unit) for value in self.over.values)
        columns = [column for at in places if (column := solved.with_given(over.name, at, self.of))]
        if len(columns) < len(self.over.values):
            return Key(self._refuse, is_fair=False)
        largest = max(abs(quantity.from_si(each.values[self.of], self.unit)) for each in columns)
        keys = [self._cell(column.key_range(self.number), largest) for column in columns]
        tests = [self.number.rejection_test(key) for key in keys]

        def part(seed: Seed) -> Part:
            boxes = map(self.number.box, keys)
            return TablePart(self.name, self.prompt, self.marks, Grid(self.over, tuple(boxes)))

        def exposes(mistake: MistakePlan, _: Values) -> bool:
            return any(
                rejects(quantity.from_si(column.mistaken(mistake)[self.of], self.unit))
                for rejects, column in zip(tests, columns, strict=True)
            )

        return Key(part, all(map(self.number.is_fair, keys)), exposes)

    def _cell(self, key: KeyRange, largest: float) -> KeyRange:
        """A cell is judged beside the table's largest, since no share of zero passes anything."""
        value = key.value if abs(key.value) > 1e-9 * largest else Decimal(0)
        if key.drawn_as:
            key = replace(key, drawn_as=self._cell(key.drawn_as, largest))
        if self.marking.tolerance or key.comparison != "amount":
            return replace(key, value=value)
        for_rounding = min(key.rounding_error * 1.1, float(LEAST_TOLERANCE) * largest)
        floor = decimals.rounded(max(_CELL_FLOOR * largest, for_rounding), 2)
        return replace(key, value=value, margin=max(key.margin if value else Decimal(0), floor))

    def _refuse(self, seed: Seed) -> Part:
        cause = f"{self.of} has no value at some of the table's values of {self.over.name}"
        raise TemplateError(f"ask:{self.name}", cause, "Narrow the table.")


def read(name: str, entry: Entry, context: Context) -> TableAsk:
    fields = entry.fields(("of", "over"), ("unit", "marks", "prompt", "tolerance", "sigfigs"))
    quantity = context.quantity(fields["of"].text(), fields["of"])
    if len(fields.named("over")) != 1:
        raise fields["over"].fault("a table runs over one given", "Write over: {N: 30 to 60 rpm}.")
    [(varied, values)] = fields.named("over").items()
    against = context.quantity(varied, values).meaning
    over = read_draw(varied, values, context.scope, context.table)
    if not 2 <= len(over.values) <= 24:
        raise values.fault("a table has from 2 to 24 values", "Change the range or its step.")
    unit = context.unit(fields, quantity)
    marking = read_marking(fields, unit, context.table)
    default = Message("prompt-tabulate", meaning=quantity.meaning, against=against)
    prompt, marks = context.prompt_and_marks(fields, ENGLISH.text(default))
    return TableAsk(name, prompt, marks, quantity.name, unit, over, marking)
