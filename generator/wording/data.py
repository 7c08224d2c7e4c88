"""The table of data that opens a solution, with each conversion that the working needs."""

from generator.expr import tree
from generator.expr.functions import TRIGONOMETRIC
from generator.expr.tree import Call, Node, Sym
from generator.markup.blocks import Block, Group, Heading, Paragraph, Table
from generator.markup.inline import Line, Maths, Text
from generator.model.plan import Step, leading_to
from generator.model.variant import Variant
from generator.notation import Notation
from generator.units.table import standard
from generator.units.unit import Unit
from generator.wording import question

_NOTE = Paragraph(
    (Text("Values are shown to four figures and carried in full from step to step.", "emphasis"),)
)


def data_table(variant: Variant, n: Notation) -> list[Block]:
    goals = [name for part in variant.parts for name in question.rests_on(part)]
    steps = leading_to(goals, variant.plan.steps)
    used = frozenset().union(*[step.inputs for step in steps])
    constants = [each.name for each in variant.template.constants if each.name in used]

    def row(name: str) -> tuple[Line, Line]:
        def make() -> tuple[Line, Line]:
            units = n.once((name, steps), lambda: _conversions(name, steps, n))
            sides = [n.symbol(name), printed, *(n.stated(name, unit) for unit in units)]
            return n.general(n.quantities[name].meaning), (Maths(" = ".join(sides)),)

        printed = n.latex(name)
        return n.once((name, printed, steps), make)

    rows = tuple(map(row, (*variant.drawn.given, *constants)))
    return [Group((Heading("Data"), Table(rows))), _NOTE] if rows else []


def _conversions(name: str, steps: tuple[Step, ...], n: Notation) -> list[Unit]:
    """Each other unit in which the working uses the datum."""
    wanted = {}

    def visit(node: Node) -> Node | None:
        if (pair := tree.measured(node)) and pair[0] == name:
            wanted[standard().parse(pair[1]).shown] = standard().parse(pair[1])
            return node
        if isinstance(node, Call) and node.name in TRIGONOMETRIC and n.in_degrees(name):
            return node
        if node == Sym(name) and not (n.in_degrees(name) and n.in_degrees(step.unknown)):
            wanted[n.quantities[name].si.shown] = n.quantities[name].si
        return None

    for step in steps:
        for side in step.equation.trees:
            tree.rewrite(side, visit)
    return [unit for shown, unit in wanted.items() if shown != n.unit(name).shown]
