"""Why a draw was refused, in words for the author."""

from dataclasses import dataclass, field

from generator.draw.candidates import Candidate
from generator.errors import TemplateError
from generator.expr import tree
from generator.expr.tree import Call, Sym
from generator.model.conventions import holds_signed
from generator.model.directions import directions
from generator.model.parts import Ask
from generator.model.plan import Plan, Step
from generator.model.quantities import Quantity
from generator.model.template import Template
from generator.plan.periodic import is_in_radians
from generator.plan.solve import Branch
from generator.plan.tangents import components


@dataclass(frozen=True)
class Refusal:
    subject: str
    cause: str
    mend: str = field(compare=False)
    """It may quote one draw's numbers, so it is left out when refusals are counted."""

    def error(self, opening: str) -> TemplateError:
        return TemplateError(self.subject, f"{opening}: {self.cause}", self.mend)


def _law_of(name: str, plan: Plan) -> str:
    steps = [*plan.steps, *(step for stage in plan.stages for step in stage.steps)]
    return next(f"laws:{step.laws[-1]}" for step in steps if step.unknown == name)


def of_branch(branch: Branch, template: Template, plan: Plan) -> list[Refusal]:
    found = []
    for name in branch.outside:
        negative = branch.values[name] < 0 and not template.quantities[name].signed
        cause = f"{name} comes out " + ("negative" if negative else "above its 'max'")
        mend = f"Change the ranges, or, if {name} may be negative, describe it as 'signed: yes'."
        found.append(
            Refusal(_law_of(name, plan), cause, mend if negative else "Change the ranges.")
        )
    if branch.unsolved:
        mend = "Check this law, and the ranges of the givens."
        found.append(
            Refusal(_law_of(branch.unsolved, plan), f"{branch.unsolved} has no real value", mend)
        )
    for index in branch.unmet:
        cause = f"the condition {template.conditions[index].relation} is not met"
        mend = "Change the ranges or the condition. A bare number in a condition is in SI."
        found.append(Refusal(f"require:{index}", cause, mend))
    return found


def of_candidate(candidate: Candidate, template: Template, plan: Plan) -> list[Refusal]:
    """Empty if it has exactly one admissible solution."""
    best = candidate.branches[0]
    found = of_branch(best, template, plan)
    if candidate.is_undecided:
        found.append(of_two_roots(candidate, template, plan))
    return found


def of_two_roots(candidate: Candidate, template: Template, plan: Plan) -> Refusal:
    """Names the first quantity in which the two best solutions differ, and says how to choose."""
    best, other = (branch.values for branch in candidate.branches[:2])
    name = next(name for name, value in best.items() if other[name] != value)
    quantity = template.quantities[name]
    low, high = sorted((best[name], other[name]))
    figures = 4
    while figures < 17 and _stated(low, quantity, figures) == _stated(high, quantity, figures):
        figures += 1
    roots = f"{_stated(low, quantity, figures)} and {_stated(high, quantity, figures)}"
    mend = f"Here it can be {roots}. Add a condition under 'require' that only one can meet"
    if is_in_radians(quantity) and low >= 0:
        mend += ", or give it a 'max'" if quantity.most is None else ", or lower its 'max'"
    if any(step.unknown == name and _may_be_direction(step, template) for step in plan.steps):
        mend += f". For a direction, write {name} = atan2(y, x)"
    return Refusal(_law_of(name, plan), f"{name} has more than one possible value", mend + ".")


def _may_be_direction(step: Step, template: Template) -> bool:
    """Whether the angle comes from a tangent, or from a signed component and a whole turn."""
    quantity = template.quantities[step.unknown]
    if not is_in_radians(quantity):
        return False
    if components(step):
        return True
    may_go_round = quantity.most is None or step.unknown in directions(template)
    nodes = [node for side in step.equation.trees for node in tree.walk(side)]
    is_resolved = any(Call(name, (Sym(step.unknown),)) in nodes for name in ("cos", "sin"))
    is_signed = any(holds_signed(side, template.quantities) for side in step.equation.trees)
    return may_go_round and is_resolved and is_signed


def _stated(value: float, quantity: Quantity, figures: int) -> str:
    return f"{quantity.from_si(value, quantity.unit):.{figures}g} {quantity.unit.text}".strip()


def of_part(ask: Ask) -> Refusal:
    cause = f"three-figure working can miss {ask.name}"
    return Refusal(f"ask:{ask.name}", cause, ask.mend_if_unfair)


def of_mistake(name: str, law: int) -> Refusal:
    mend = "Choose ranges in which it changes an answer, or list it under the law's 'without'."
    return Refusal(f"laws:{law}", f"the mistake '{name}' earns full marks", mend)
