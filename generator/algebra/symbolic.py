"""Algebra whose result stays in letters: derivatives, integrals and the keys of formula parts."""

from collections.abc import Collection, Mapping, Sequence
from functools import cache

import sympy
from msgspec.structs import replace

from generator.algebra.bridge import Bridge, NotExpressibleError
from generator.errors import TemplateError, listing
from generator.expr import tree
from generator.expr.formula import Formula, Relation
from generator.expr.functions import CALCULUS
from generator.expr.tree import Call, Neg, Node
from generator.model.plan import Derivation, FormulaGoal, Step, following, leading_to
from generator.model.quantities import Quantity
from generator.model.template import Template


def _signed(quantities: Mapping[str, Quantity]) -> frozenset[str]:
    return frozenset(name for name, quantity in quantities.items() if quantity.signed)


@cache
def simplified(node: Node, signed: frozenset[str], order: tuple[str, ...] = ()) -> Node:
    """The shortest of SymPy's forms, with the names in `order` standing in that order."""
    bridge = Bridge(None, signed)
    for name in order:
        bridge.symbol(tree.Sym(name))
    expr = bridge.to_sympy(node)
    forms = [expr, sympy.factor(expr), sympy.simplify(expr), sympy.expand(expr)]
    trees = []
    for form in forms:
        try:
            trees.append(bridge.to_tree(form))
        except NotExpressibleError:
            continue
    if not trees:
        raise NotExpressibleError(str(expr))
    return min(trees, key=lambda each: (len(tree.names(each)), tree.size(each)))


def _closed_form(step: Step, quantities: Mapping[str, Quantity]) -> Node:
    forms = [form.tree for form in step.forms]
    positive_root = forms[1:] == [Neg(forms[0])] and not quantities[step.unknown].signed
    if step.method == "first" or (step.method == "closed" and (len(forms) == 1 or positive_root)):
        return forms[0]
    raise TemplateError(
        f"laws:{step.laws[-1]}",
        f"{step.unknown} has no single formula, because this law has several roots",
        "Ask for it as a number, or restate the law so that it has one root.",
    )


def work_out_calculus(
    law: Relation,
    index: int,
    earlier: Sequence[Step],
    unknowns: Collection[str],
    quantities: Mapping[str, Quantity],
) -> Relation:
    """The law with each `diff` and `integral` done, through the steps that came before."""

    def work_out(node: Node) -> Node | None:
        if not (isinstance(node, Call) and node.name in CALCULUS):
            return None
        if inside := [name for name in tree.names(node) if name in unknowns]:
            cause = f"{inside[0]} would have to be found from inside {node.name}"
            raise TemplateError(f"laws:{index}", cause, "Give it, or find it from another law.")
        body, *rest = (tree.rewrite(arg, work_out) for arg in node.args)
        steps = leading_to(tree.names(body), following(tree.names(rest[0]), earlier))
        for step in reversed(steps):
            body = tree.substitute(body, {step.unknown: _closed_form(step, quantities)})
        try:
            return simplified(Call(node.name, (body, *rest)), _signed(quantities))
        except NotExpressibleError:
            raise TemplateError(
                f"laws:{index}",
                f"{tree.source(node)} has no formula in the functions that a law may use",
                "Write its result as the law, or an approximation to it.",
            ) from None

    def done(side: Node) -> Node:
        worked = tree.rewrite(side, work_out)
        return side if worked == side else simplified(worked, _signed(quantities))

    return Relation([done(side) for side in law.trees])


def with_bound_variables(template: Template) -> Template:
    """The template with each variable of integration that nothing fixes among its `symbols`."""
    equations = [law.equation for law in template.laws]
    known = {*template.symbols, *template.constant_values, *(each.name for each in template.given)}
    unknowns = {name for equation in equations for name in equation.names} - known
    nodes = (node for equation in equations for side in equation.trees for node in tree.walk(side))
    integrals = (node for node in nodes if isinstance(node, Call) and node.name == "integral")
    variables = dict.fromkeys(name for call in integrals for name in tree.names(call.args[1]))
    bound = [name for name in variables if name in unknowns]
    spare = max(len(unknowns) - len(equations), 0)
    return replace(template, symbols=(*template.symbols, *bound[:spare]))


def derive(part: str, goal: FormulaGoal, steps: Sequence[Step], template: Template) -> Derivation:
    """Substitute along the steps until only the answer's variables are left."""
    open_steps = [step for step in steps if step.unknown not in goal.variables]
    needed = {goal.quantity}
    for step in reversed(open_steps):  # A law's own names include what it differentiates.
        if step.unknown in needed:
            needed.update(step.inputs, template.laws[step.laws[-1]].equation.names)
    route = tuple(step for step in open_steps if step.unknown in needed)
    route = route[: next((i + 1 for i, s in enumerate(route) if s.unknown == goal.quantity), 0)]
    results: dict[str, Node] = {}
    for step in route:
        form = _closed_form(step, template.quantities)
        if any(name in results for name in tree.names(form)):
            filled = tree.substitute(form, results)
            form = simplified(filled, _signed(template.quantities), goal.variables)
        results[step.unknown] = form
    allowed = {*goal.variables, *(constant.name for constant in template.constants)}
    left = tree.names(results[goal.quantity]) if goal.quantity in results else (goal.quantity,)
    if stray := [name for name in left if name not in allowed]:
        raise TemplateError(
            f"ask:{part}",
            f"the formula for {goal.quantity} also depends on {listing(stray)}",
            "Add that to 'in_terms_of', or list under 'symbols' the letters that the answer uses.",
        )
    return Derivation(route, tuple(Formula(results[step.unknown]) for step in route))
