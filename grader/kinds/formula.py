"""A formula."""

import contextlib
import math
import re
from collections.abc import Callable
from dataclasses import replace

from generator.expr import tree
from generator.expr.derivative import NoDerivativeError, differentiated
from generator.expr.formula import Formula
from generator.expr.tree import Neg, Node, Num, Sym
from generator.model.plan import Step
from generator.model.variant import FormulaPart
from generator.plan import solve
from grader.compare.equivalence import UndefinedKeyError, equivalent
from grader.context import MarkingContext
from grader.kinds.number import FOLLOWS, without_label
from grader.parse.errors import UnreadableError
from grader.parse.formulas import Spellings, read_formula, spellings
from grader.parse.functions import own_in
from grader.verdict import PartResult, Verdict, sentences

_RUN_INTO = re.compile("a(?=sin|cos|tan)")
Same = Callable[[Node, Node], bool]


def compare(
    typed: str, key: Node, known: Spellings, decimal: str, same: Same, marks: float
) -> tuple[Node, PartResult]:
    answer = read_formula(typed, known, decimal)
    echo = f"Read as {tree.source(answer)}."
    if same(key, answer):
        return answer, PartResult(Verdict.CORRECT, marks, marks, f"{echo} Correct.")
    result = PartResult(Verdict.INCORRECT, 0, marks, f"{echo} Not correct.")
    tight = read_formula(typed, known, decimal, tight=True) if "/" in typed else answer
    if tight != answer:
        note = "Put brackets round everything that is below a fraction bar."
        review = "It would pass if all that follows the / were below it." * same(key, tight)
        result = replace(result, feedback=f"{result.feedback} {note}", review=review)
    if "a" in dict(known) and (apart := _RUN_INTO.sub("a ", typed)) != typed:
        with contextlib.suppress(UnreadableError):
            if same(key, read_formula(apart, known, decimal)):
                result = replace(result, review="It would pass with a space after the a.")
    return answer, result


def _known(part: FormulaPart, context: MarkingContext) -> Spellings:
    template = context.variant.template
    names = tuple(dict.fromkeys([*part.variables, *(each.name for each in template.constants)]))
    return spellings(names, tuple(template.quantities[name].symbol for name in names))


def read(part: FormulaPart, typed: str, context: MarkingContext) -> Node:
    text = without_label(typed, part.of, context)
    node = read_formula(text, _known(part, context), context.rules.decimal)
    if unfit := own_in(node):  # no law can hold one, so no key does
        raise UnreadableError(f"Write the formula without {unfit[0]}.")
    return node


def mark(part: FormulaPart, typed: str, context: MarkingContext) -> PartResult:
    template, known = context.variant.template, _known(part, context)
    constants = {name: x for name, x in solve.constants(template).items() if name != "pi"}
    signed = [name for name, quantity in template.quantities.items() if quantity.signed]

    def same(key: Node, answer: Node) -> bool:
        return equivalent(key, answer, signed, constants, template.quantities)

    read(part, typed, context)
    text = without_label(typed, part.of, context)
    answer, result = compare(text, part.value.tree, known, context.rules.decimal, same, part.marks)
    if result.verdict is Verdict.CORRECT:
        return result
    carried = _carried(part, context)
    context.wrong_formulas[part.of] = (answer, part.value.tree)
    _note_value(part, answer, context)
    with contextlib.suppress(UndefinedKeyError):
        if carried and same(carried, answer) and not same(Num("0"), answer):
            marks = round(part.marks * context.rules.follow_through, 6)
            feedback = f"Read as {tree.source(answer)}. {FOLLOWS}"
            return PartResult(Verdict.FOLLOW_THROUGH, marks, part.marks, feedback)
    suspects = [
        (each.name, each.feedback, each.formula.tree)
        for each in context.variant.plan.derivations[part.name].mistakes
    ]
    for name, note, formula in (*suspects, ("wrong sign", "Check the sign.", Neg(part.value.tree))):
        with contextlib.suppress(UndefinedKeyError):
            if same(formula, answer):
                feedback = sentences(result.feedback, context.plain(note))
                return replace(result, feedback=feedback, mistake=name)
    return result


def _note_value(part: FormulaPart, answer: Node, context: MarkingContext) -> None:
    """What the formula comes to for this variant's data, which later numbers may rest on."""
    values, own = context.variant.drawn.values, Formula(answer)
    valued = own.leaves == part.value.leaves and values.keys() >= {part.of, *own.leaves}
    untried = part.of not in {*context.wrong, *context.right}
    if valued and untried and not math.isnan(value := own(values)):
        context.wrong[part.of] = value


def _carried(part: FormulaPart, context: MarkingContext) -> Node | None:
    """The key rebuilt on the student's own earlier formulas, if it rests on any."""
    results: dict[str, Node] = {}
    carried = False
    for step in context.variant.plan.derivations[part.name].steps:
        own = context.wrong_formulas.get(step.unknown)
        if own and step.unknown != part.of and _is_a_real_try(*own):
            results[step.unknown], carried = own[0], True
        else:
            results[step.unknown] = _rebuilt(step, results, context)
    return results[part.of] if carried else None


def _rebuilt(step: Step, results: dict[str, Node], context: MarkingContext) -> Node:
    """From the law itself where it can be, since the step has any `diff` already done."""
    left, right = context.variant.template.laws[step.laws[-1]].equation.trees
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
