"""Reads `given` and `together`: what is printed, and what it is drawn from."""

from dataclasses import dataclass, field

from generator.errors import located
from generator.load import amounts
from generator.load.quantities import check_name
from generator.load.scope import Scope
from generator.model.quantities import Draw, Given, Words
from generator.source.entry import Entry, Fields
from generator.units.table import UnitTable


@dataclass
class Data:
    draws: list[Draw] = field(default_factory=list)
    given: list[Given] = field(default_factory=list)
    words: list[Words] = field(default_factory=list)
    entries: dict[str, Entry] = field(default_factory=dict)


def read_data(fields: Fields, scope: Scope, table: UnitTable) -> Data:
    data = Data()

    def claim(name: str, entry: Entry) -> None:
        if name in data.entries:
            raise entry.fault(f"'{name}' is given twice", "Remove one of them.")
        data.entries[check_name(name, entry)] = entry

    for name, entry in fields.named("given").items():
        claim(name, entry)
        if entry.is_mapping:
            measured = entry.fields(("from",), ("unit", "figures"))
            quantity = scope.add(name, entry)
            with located(entry.where):
                unit = table.parse(measured.text("unit", quantity.unit.text))
                unit = amounts.fitted(unit, quantity)
            figures = measured.read("figures", lambda e: e.integer(1, 6), 3)
            data.given.append(Given(name, unit, figures))
            for hidden, source in measured.named("from").items():
                claim(hidden, source)
                data.draws.append(read_draw(hidden, source, scope, table))
        else:
            data.draws.append(read_draw(name, entry, scope, table))
            data.given.append(Given(name, data.draws[-1].unit))
    for group, rows in fields.named("together").items():
        for name, cells in _columns(rows).items():
            claim(name, cells[0])
            if cells[0].text()[0] in "0123456789.-−":
                data.draws.append(_column(name, cells, group, scope, table))
                data.given.append(Given(name, data.draws[-1].unit))
            else:
                data.words.append(Words(name, tuple(cell.text() for cell in cells), group))
    return data


def read_draw(name: str, entry: Entry, scope: Scope, table: UnitTable) -> Draw:
    quantity = scope.add(name, entry)
    text = ", ".join(item.text() for item in entry.items() or [entry])
    with located(entry.where):
        values, unit = amounts.values(text, table)
        unit = amounts.fitted(unit, quantity)
    if quantity.whole and any(value != int(value) for value in values):
        raise entry.fault(f"{name} must be a whole number", "Give it whole ends and 'step 1'.")
    return Draw(name, unit, values)


def _columns(rows: Entry) -> dict[str, list[Entry]]:
    if not rows.items():
        raise rows.fault(f"{rows.label} has no rows", "List them, as in '- {d: 50 mm, l: 17 m}'.")
    names = list(rows.items()[0].mapping())
    cells = [row.fields(names) for row in rows.items()]
    return {name: [row[name] for row in cells] for name in names}


def _column(name: str, cells: list[Entry], group: str, scope: Scope, table: UnitTable) -> Draw:
    draws = [read_draw(name, cell, scope, table) for cell in cells]
    for cell, draw in zip(cells, draws, strict=True):
        if len(draw.values) != 1 or draw.unit != draws[0].unit:
            raise cell.fault(f"{name} differs in form here", "Give one value a row, in one unit.")
    return Draw(name, draws[0].unit, tuple(draw.values[0] for draw in draws), group)
