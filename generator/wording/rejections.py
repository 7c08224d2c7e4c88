"""Names each root that a step did not take, with the reason."""

from collections.abc import Sequence

from generator import decimals
from generator.language.message import Listed, Message, Prose, WithUnit
from generator.markup.blocks import Block, Paragraph
from generator.markup.inline import Maths
from generator.model.notation import VariantNotation
from generator.model.plan import Step
from generator.model.quantities import Values
from generator.model.template import Template
from generator.model.variant import Planned
from generator.plan import solve
from generator.plan.solve import Branch


def has_other_roots(step: Step) -> bool:
    return len(step.forms) != 1


def rejected_roots(planned: Planned, step: Step, notation: VariantNotation) -> list[Block]:
    """Each other root of this step, with the reason that it cannot be the answer."""
    true, name = notation.values, step.unknown
    remaining = planned.plan.steps[planned.plan.steps.index(step) :]
    unknowns = {each.unknown for each in remaining}
    known = {each: value for each, value in true.items() if each not in unknowns}
    seen, sentences = {f"{true[name]:.9g}"}, []
    for branch in solve.branches(planned.template, remaining, known):
        if name in branch.values and (digits := f"{branch.values[name]:.9g}") not in seen:
            seen.add(digits)
            other = notation.with_values(branch.values)
            if solve.fits_searched_laws(planned.plan.steps, branch.values):
                sentences.append(_rejection(branch, name, planned.template, true, other))
            else:
                sentences.append(Message("root-breaks-coupled-law", root=_root(name, other)))
    return [Paragraph(notation.line(Listed(tuple(sentences), "spaces")))] if sentences else []


def _root(name: str, notation: VariantNotation) -> Maths:
    return Maths(f"{notation.symbol(name)} = {notation.fill(notation.results(name)[-1])}")


def _rejection(
    branch: Branch, unknown: str, template: Template, true: Values, notation: VariantNotation
) -> Message:
    """`notation` holds the values of the branch."""
    root = _root(unknown, notation)
    if branch.outside:
        name = branch.outside[0]
        reason = _out_of_range(name, notation)
        if name == unknown:
            return Message("root-rejected", root=root, reason=reason)
        values = _values([name], notation)
        return Message("root-gives-value-out-of-range", root=root, values=values, reason=reason)
    if branch.unsolved:
        symbol = Maths(notation.symbol(branch.unsolved))
        return Message("root-leaves-no-real-value", root=root, symbol=symbol)
    unmet = [template.conditions[index] for index in branch.unmet]
    unmet = [condition for condition in unmet if condition.relation.holds(true)]
    if not unmet:
        return Message("root-allowed-but-not-taken", root=root)
    condition = next((each for each in unmet if each.because), unmet[0])
    names = condition.relation.names
    if condition.because:
        reason = Prose(condition.because.rstrip(".") + ".")
    else:
        needed = notation.symbols.relation(condition.relation, any(map(notation.in_degrees, names)))
        reason = Message("reason-problem-needs", condition=Maths(needed))
    if changed := [name for name in names if name != unknown and branch.values[name] != true[name]]:
        values = _values(changed, notation)
        return Message("root-breaks-condition", root=root, values=values, reason=reason)
    return Message("root-rejected", root=root, reason=reason)


def _out_of_range(name: str, notation: VariantNotation) -> Message | Prose:
    quantity = notation.quantities[name]
    meaning = Prose(quantity.meaning)
    if quantity.most is None or notation.values[name] <= quantity.most:
        return Message("reason-cannot-be-negative", meaning=meaning)
    most = decimals.shortened(quantity.from_si(quantity.most, quantity.unit))
    return Message(
        "reason-cannot-exceed", meaning=meaning, most=WithUnit(most, quantity.unit.suffix)
    )


def _values(names: Sequence[str], notation: VariantNotation) -> object:
    """`a = 1 and b = 2 and c = 3`. Commas between them would be lost among the maths."""
    *others, name = names
    value = Maths(f"{notation.symbol(name)} = {notation.fill(notation.stated(name))}")
    return Message("list-and", others=_values(others, notation), last=value) if others else value
