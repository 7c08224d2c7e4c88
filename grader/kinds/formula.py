"""A formula."""

import contextlib
import math

from msgspec.structs import replace

from generator.expr import dimensions, tree
from generator.expr.derivative import NoDerivativeError, differentiated
from generator.expr.formula import Formula, Relation
from generator.expr.tree import Neg, Node, Num, Sym
from generator.kinds.formula import FormulaPart
from generator.language.message import Message, Prose
from generator.model.fields import FormulaBox
from generator.model.plan import Derivation, Step
from generator.model.template import Template
from generator.units.unit import ONE
from grader import slips
from grader.compare.equivalence import UndefinedKeyError, equivalent, nearly_equivalent
from grader.compare.formulas import FormulaAnswer, compare, read_answer
from grader.context import Finding, MarkingContext
from grader.follow_through.calculus import has_calculus
from grader.kinds.marker import Marker, Parsed
from grader.parse.errors import UnreadableError
from grader.parse.formulas import spellings
from grader.parse.functions import own_in
from grader.parse.labels import without_label
from grader.route import Route
from grader.verdict import FOLLOWS, Mark, Remark, Verdict


def parse(part: FormulaPart, typed: str, context: MarkingContext) -> Parsed[FormulaAnswer]:
    template, box = context.variant.template, part.field
    names = tuple(dict.fromkeys([*box.variables, *_constants_in_laws(template)]))
    known = spellings(names, tuple(template.quantities[name].symbol for name in names))
    text = without_label(typed, template.quantities[box.quantity])
    units = {"e": ONE} | {name: template.quantities[name].unit for name in names}
    wanted = template.quantities[box.quantity].unit.dimension
    answer = read_answer(
        text, known, context.rules.decimal, lambda node: dimensions.may_have(node, wanted, units)
    )
    if unfit := own_in(answer.tree):  # No law can call such a function, so no key does.
        raise UnreadableError(Message("write-without-function", function=unfit[0]))
    return Parsed(answer, answer.echo, formula=answer.tree)


def _constants_in_laws(template: Template) -> list[str]:
    equations = [law.equation for law in template.laws]
    equations += [mistake.equation for law in template.laws for mistake in law.mistakes]
    used = {name for equation in equations for name in equation.names}
    return [name for name in template.constant_data if name in used]


def mark(
    part: FormulaPart, parsed: Parsed[FormulaAnswer], context: MarkingContext
) -> tuple[Mark, Finding | None]:
    template, box, own = context.variant.template, part.field, parsed.value.tree
    constants = {name: template.constant_values[name] for name in _constants_in_laws(template)}
    signed = [name for name, quantity in template.quantities.items() if quantity.signed]

    def same(key: Node, answer: Node) -> bool:
        return equivalent(key, answer, signed, constants, (*box.variables, *constants))

    def matches(formula: Node) -> bool:
        if has_calculus(formula):
            return nearly_equivalent(formula, own, constants)
        with contextlib.suppress(UndefinedKeyError):
            return same(formula, own)
        return False

    mark = compare(parsed.value, box.value.tree, part.marks, same)
    if mark.verdict is not Verdict.INCORRECT:
        return mark, None
    finding = Finding(
        box.quantity,
        _value(box, own, context),
        routes=_routes(box, own, context),
        formula=(own, box.value.tree),
    )
    derivation = context.variant.plan.derivations[part.name]
    carried = _carried(box, derivation, context)
    if carried and matches(carried) and not matches(Num("0")):
        marks = round(part.marks * context.rules.follow_through, 6)
        return Mark(Verdict.FOLLOW_THROUGH, marks, (parsed.echo, FOLLOWS)), finding
    suspects: list[tuple[str, Remark, Node]] = [
        *((each.name, Prose(each.feedback), each.formula.tree) for each in derivation.mistakes),
        (slips.WRONG_SIGN.name, slips.WRONG_SIGN.feedback, Neg(box.value.tree)),
    ]
    for name, note, formula in suspects:
        if matches(formula):
            return replace(mark, remarks=(*mark.remarks, note), mistake=name), finding
    return mark, finding


def _value(box: FormulaBox, answer: Node, context: MarkingContext) -> float | None:
    """What the formula comes to for this variant's data, which later numbers may rest on."""
    values, own = context.variant.drawn.values, Formula(answer)
    if box.quantity in context.wrong or box.quantity in context.right:
        return None
    if own.leaves != box.value.leaves or not values.keys() >= {box.quantity, *own.leaves}:
        return None
    return None if math.isnan(value := own(values)) else value


def _routes(box: FormulaBox, answer: Node, context: MarkingContext) -> tuple[Route, ...]:
    """The plan with the student's formula as one of its steps, for numbers that are found by it."""
    steps, own = context.variant.plan.steps, Formula(answer)
    old = next((step for step in steps if step.unknown == box.quantity), None)
    if old is None or own.leaves != box.value.leaves or not _is_a_real_try(answer, box.value.tree):
        return ()
    new = Step(old.unknown, old.laws, "closed", (own,), Relation([Sym(old.unknown), answer]))
    in_place = tuple(new if step is old else step for step in steps)
    return (Route(in_place, frozenset([new.unknown])),)


def _carried(box: FormulaBox, derivation: Derivation, context: MarkingContext) -> Node | None:
    """The key rebuilt on the student's own earlier formulas, if it rests on any."""
    results: dict[str, Node] = {}
    carried = False
    for step in derivation.steps:
        own = context.wrong_formulas.get(step.unknown)
        if own and step.unknown != box.quantity and _is_a_real_try(*own):
            results[step.unknown], carried = own[0], True
        else:
            results[step.unknown] = _rebuilt(step, results, context.variant.template)
    return results[box.quantity] if carried else None


def _rebuilt(step: Step, results: dict[str, Node], template: Template) -> Node:
    """From the law itself where it can be, since the step has any `diff` already done."""
    left, right = template.laws[step.laws[-1]].equation.trees
    if len(step.laws) == 1 and left == Sym(step.unknown) and step.unknown not in tree.names(right):
        with contextlib.suppress(NoDerivativeError):
            return differentiated(tree.substitute(right, results))
    return tree.substitute(step.forms[0].tree, results)


def _is_a_real_try(answer: Node, key: Node) -> bool:
    """It has the key's variables and sign, and is neither 0 nor 1."""
    if set(tree.names(answer)) - {"e"} != set(tree.names(key)):
        return False
    point = {name: 0.4 + 0.07 * index for index, name in enumerate(sorted(tree.names(key)))}
    own, true = (Formula(each)({"pi": math.pi, "e": math.e, **point}) for each in (answer, key))
    return own * true > 0 and not math.isclose(abs(own), 1)


MARKER = Marker(FormulaPart, parse, mark)
