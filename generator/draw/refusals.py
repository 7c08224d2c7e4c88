"""Why a draw was refused, in words for the author."""

from dataclasses import dataclass

from generator.draw.candidates import Candidate
from generator.errors import TemplateError
from generator.model.parts import Ask
from generator.model.plan import Plan
from generator.model.template import Template
from generator.plan.solve import Branch


@dataclass(frozen=True)
class Refusal:
    subject: str
    cause: str
    mend: str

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
    if candidate.ambiguous and not best.unsolved and not (found and best.outside):
        other = candidate.branches[1].values
        name = next(name for name, value in best.values.items() if other[name] != value)
        mend = "Add a condition under 'require' that only the root you mean can meet."
        found.append(Refusal(_law_of(name, plan), f"{name} has more than one possible value", mend))
    return found


def of_part(ask: Ask) -> Refusal:
    cause = f"three-figure working can miss {ask.name}"
    return Refusal(f"ask:{ask.name}", cause, ask.mend_if_unfair)


def of_mistake(name: str, law: int) -> Refusal:
    mend = "Choose ranges in which it changes an answer, or list it under the law's 'without'."
    return Refusal(f"laws:{law}", f"the mistake '{name}' earns full marks", mend)
