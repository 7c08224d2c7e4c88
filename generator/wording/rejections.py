"""Names each root that a step did not take, with the reason."""

from collections.abc import Iterator, Sequence

from generator import decimals
from generator.draw.candidates import known_values
from generator.markup.inline import Line, Maths, Text
from generator.model.plan import Step
from generator.model.variant import Variant
from generator.notation import Notation
from generator.plan import solve
from generator.plan.solve import Branch


def rejected_roots(step: Step, variant: Variant) -> Iterator[Line]:
    """Each other root of this step, with the reason that it cannot be the answer."""
    if len(step.forms) == 1 or step.method == "first":
        return
    true = variant.drawn.values
    steps = variant.plan.steps
    earlier = [each.unknown for each in steps[: steps.index(step)]]
    known = known_values(variant.template, variant.drawn.given)
    seen = {f"{true[step.unknown]:.9g}"}
    known |= {name: true[name] for name in earlier}
    for branch in solve.branches(variant.template, steps[len(earlier) :], known):
        if (root := f"{branch.values[step.unknown]:.9g}") not in seen:
            seen.add(root)
            other = Notation(variant, branch.values)
            value = f"{other.symbol(step.unknown)} = {other.results(step.unknown)[-1]}"
            reason = _objection(branch, step.unknown, variant, other)
            gap = " " if len(seen) > 2 else ""
            yield (Text(f"{gap}The root "), Maths(value), Text(" is rejected: "), *reason)


def _objection(branch: Branch, unknown: str, variant: Variant, n: Notation) -> Line:
    if branch.outside:
        name = branch.outside[0]
        quantity, value = n.quantities[name], branch.values[name]
        limit: Line = (Text(" cannot be negative."),)
        if quantity.most is not None and value > quantity.most:
            most = decimals.shortened(quantity.from_si(quantity.most, quantity.unit))
            limit = (Text(f" cannot exceed {decimals.as_text(most)}{quantity.unit.suffix}."),)
        gives = () if name == unknown else (*_gives([name], n), Text(", and "))
        return (*gives, Text("the "), *n.phrase(quantity.meaning), *limit)
    if branch.unsolved:
        return (Text("it leaves "), Maths(n.symbol(branch.unsolved)), Text(" with no real value."))
    true = variant.drawn.values
    conditions = [variant.template.conditions[index] for index in branch.unmet]
    conditions = [each for each in conditions if each.relation.holds(true)]
    if not conditions:
        return (Text("the data allow it too, but it is not the one taken here."),)
    condition = min(conditions, key=lambda each: not each.because)
    changed = [x for x in condition.relation.names if x != unknown and branch.values[x] != true[x]]
    gives = (*_gives(changed, n), Text(", but ")) if changed else ()
    if condition.because:
        return (*gives, *n.general(condition.because.rstrip(".") + "."))
    angular = any(map(n.in_degrees, condition.relation.names))
    needed = Maths(n.symbols.relation(condition.relation, angular))
    return (*gives, Text("the problem needs "), needed, Text("."))


def _gives(names: Sequence[str], n: Notation) -> Line:
    line: Line = ()
    for name in names:
        line += (Text(" and " if line else "it would give "),)
        line += (Maths(f"{n.symbol(name)} = {n.stated(name)}"),)
    return line
