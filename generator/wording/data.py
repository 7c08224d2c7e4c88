"""The table of data that opens a solution, with each conversion that the working needs."""

from collections.abc import Sequence

from generator.expr import tree
from generator.expr.functions import TRIGONOMETRIC
from generator.expr.layout import row
from generator.expr.tree import Call, Node, Sym
from generator.language.message import Message
from generator.markup.blocks import Block, Group, Heading, Paragraph, Table
from generator.markup.inline import Maths, Text
from generator.model.notation import Notation, VariantNotation
from generator.model.plan import Step
from generator.model.template import Template
from generator.units.table import standard
from generator.units.unit import Unit
from generator.wording.draft import Draft


def data_table(template: Template, steps: Sequence[Step], notation: Notation) -> Draft:
    """Every given, and the constants that these steps use."""
    used = frozenset().union(*[step.inputs for step in steps])
    names = [given.name for given in template.given]
    names += [constant.name for constant in template.constants if constant.name in used]
    if not names:
        return []
    heading = Heading(notation.locale.text(Message("data-heading")))
    note = Text(notation.locale.text(Message("figures-shown-and-carried")), "emphasis")
    meanings = {name: notation.general(notation.quantities[name].meaning) for name in names}
    conversions = {
        name: row(*(row(" = ", notation.stated(name, u)) for u in _units(name, steps, notation)))
        for name in names
    }

    def table(filler: VariantNotation) -> list[Block]:
        rows = []
        for name in names:
            value = filler.latex(name) + filler.fill(conversions[name])
            rows.append((meanings[name], (Maths(f"{notation.symbol(name)} = {value}"),)))
        return [Group((heading, Table(tuple(rows))))]

    return [table, Paragraph((note,))]


def _units(name: str, steps: Sequence[Step], notation: Notation) -> list[Unit]:
    """Each other unit in which the working uses the datum."""
    in_degrees, si = notation.in_degrees(name), notation.quantities[name].si
    wanted: dict[str, Unit] = {}

    def visit(node: Node, step: Step) -> None:
        if (pair := tree.measured(node)) and pair[0] == name:
            unit = standard().parse(pair[1])
            wanted[unit.shown] = unit
        elif node == Sym(name) and not (in_degrees and notation.in_degrees(step.unknown)):
            wanted[si.shown] = si
        elif not (in_degrees and isinstance(node, Call) and node.name in TRIGONOMETRIC):
            for child in tree.children(node):
                visit(child, step)

    for step in steps:
        for side in step.equation.trees:
            visit(side, step)
    return [unit for shown, unit in wanted.items() if shown != notation.unit(name).shown]
