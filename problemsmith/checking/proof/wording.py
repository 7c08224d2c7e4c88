"""Words what the proof found, with data that an author can give to `show --set`."""

from collections.abc import Iterable, Mapping

from generator.errors import listing
from generator.model.template import Template

RESTATE = "Restate the law, or split it in two, and check again. Please report it to us as well."


def amounts(names: Iterable[str], values: Mapping[str, float], template: Template) -> str:
    """Such as `D = 200 mm and N = 45 rpm`, in the units that the problem prints."""
    units = {**template.asked_units, **{given.name: given.unit for given in template.given}}
    stated = []
    for name in names:
        quantity = template.quantities[name]
        unit = units.get(name, quantity.unit)
        stated.append(f"{name} = {quantity.from_si(values[name], unit):.6g} {unit.text}".strip())
    return listing(stated)


def with_data(values: Mapping[str, float], template: Template) -> str:
    """The opening of a sentence about one draw. It is empty if the problem has no data."""
    names = [*(given.name for given in template.given), *template.symbols]
    data = amounts((name for name in names if name in values), values, template)
    return f"with {data}, " if data else ""
