"""Carries a student's own formula, or their slip, through a law that holds `diff` or `integral`.

The plan has such a law already worked out from the true formulas, so it is worked out afresh.
"""

from collections.abc import Mapping
from dataclasses import replace

from generator.expr import tree
from generator.expr.derivative import NoDerivativeError, differentiated
from generator.expr.formula import Formula, Relation
from generator.expr.functions import CALCULUS
from generator.expr.tree import Bin, Call, Node, Num, Sym
from generator.frozen import remembered
from generator.model.plan import Step, following
from generator.model.template import Template
from grader.route import Route


def through_calculus(route: Route, template: Template) -> Route:
    """The route with each step that differentiates or integrates made to follow its changes."""
    if not (laws := _laws_with_calculus(template)):
        return route
    steps, changed = list(route.steps), set(route.changed)
    for index, step in enumerate(steps):
        law = template.laws[step.laws[-1]].equation
        if step.unknown in changed or len(step.laws) > 1 or step.laws[0] not in laws:
            continue
        if fresh := _reworked(step, law, steps[:index], changed, route.factors):
            steps[index] = fresh
            changed.add(step.unknown)
    return replace(route, steps=tuple(steps), changed=frozenset(changed))


@remembered
def _laws_with_calculus(template: Template) -> frozenset[int]:
    laws = enumerate(template.laws)
    return frozenset(index for index, law in laws if any(map(has_calculus, law.equation.trees)))


def has_calculus(node: Node) -> bool:
    return any(isinstance(each, Call) and each.name in CALCULUS for each in tree.walk(node))


def _reworked(
    step: Step, law: Relation, earlier: list[Step], changed: set[str], factors: Mapping[str, float]
) -> Step | None:
    """None if nothing that it differentiates or integrates has changed."""
    inside: set[str] = set()

    def written_out(node: Node) -> Node | None:
        if not (isinstance(node, Call) and node.name in CALCULUS):
            return None
        body, *rest = (tree.rewrite(argument, written_out) for argument in node.args)
        for each in reversed(following(tree.names(rest[0]), earlier)):
            if each.forms and each.unknown in tree.names(body):
                inside.add(each.unknown)
                factor = Num(repr(factors.get(each.unknown, 1.0)))
                body = tree.substitute(body, {each.unknown: Bin("*", factor, each.forms[0].tree)})
        return Call(node.name, (body, *rest))

    try:
        left, right = (differentiated(tree.rewrite(side, written_out)) for side in law.trees)
    except NoDerivativeError:
        return None
    if inside.isdisjoint({*changed, *factors}):
        return None
    equation = Relation([left, right])
    if left == Sym(step.unknown) and step.unknown not in tree.names(right):
        return Step(step.unknown, step.laws, "closed", (Formula(right),), equation)
    return Step(step.unknown, step.laws, "numeric", (), equation)
