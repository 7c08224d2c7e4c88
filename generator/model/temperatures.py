"""Whether a problem's temperatures must be worked in kelvins."""

from generator.expr import tree
from generator.frozen import remembered
from generator.model.template import Template


@remembered
def needs_kelvins(template: Template) -> bool:
    """A gas law multiplies a temperature. A wall only subtracts two, which Celsius can do."""
    levels = {
        tree.Sym(name)
        for name, quantity in template.quantities.items()
        if quantity.unit.is_temperature and not quantity.unit.difference
    }
    nodes = (
        node for law in template.laws for side in law.equation.trees for node in tree.walk(side)
    )
    return bool(levels) and any(
        not tree.is_sum(node) and any(child in levels for child in tree.children(node))
        for node in nodes
    )
