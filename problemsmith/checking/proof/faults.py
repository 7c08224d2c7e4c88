"""Samples a problem's draws and variants, and gathers what the proof finds wrong with them."""

from collections.abc import Sequence

import numpy as np

from generator.draw.candidates import attempt
from generator.errors import TemplateError
from generator.model.fields import FormulaBox, Grid
from generator.model.quantities import Values
from generator.model.variant import Planned, Variant
from problemsmith.checking.proof.draws import broken_laws, missed_solutions, second_solutions
from problemsmith.checking.proof.keys import formula_faults, table_faults
from problemsmith.checking.proof.system import LawSystem

_ATTEMPTS = 400
_ATTEMPTS_WHEN_SEARCHING = 120
"""The solver is slow where it has no formula."""
_ROWS = 100
"""The most draws that are proved of each sort, solved and refused."""
_VARIANTS_WITH_TABLES = 3


def draw_faults(planned: Planned) -> list[TemplateError]:
    """Wrong keys, second solutions and missed ones. It needs no variant, as there may be none."""
    solved, refused = _sampled(planned)
    system, faults = LawSystem(planned.template), list[TemplateError]()
    with np.errstate(all="ignore"):
        if solved:
            faults += list(broken_laws(system, solved)) or second_solutions(system, solved)
        if refused:
            faults += missed_solutions(system, refused, solved)
    return faults


def key_faults(variants: Sequence[Variant]) -> list[TemplateError]:
    """Wrong formulas and cells, with one fault at most for each part."""
    system, faults = LawSystem(variants[0].template), list[TemplateError]()
    with np.errstate(all="ignore"):
        for part in variants[0].parts:
            if isinstance(part.field, FormulaBox):
                faults += formula_faults(system, variants[0], part.name, part.field)
        in_tables = {
            part.name: fault
            for variant in variants[:_VARIANTS_WITH_TABLES]
            for part in variant.parts
            if isinstance(part.field, Grid)
            for fault in table_faults(system, variant, part.name, part.field)
        }
    return [*faults, *in_tables.values()]


def _sampled(planned: Planned) -> tuple[list[Values], list[Values]]:
    """The values of draws with one admissible solution, and the data of draws with none."""
    template = planned.template
    on_data = template.conditions_on({*template.constant_values, *(g.name for g in template.given)})
    solved: list[Values] = []
    refused: list[Values] = []
    searching = any(step.method == "numeric" for step in planned.plan.steps)
    attempts = _ATTEMPTS_WHEN_SEARCHING if searching else _ATTEMPTS
    for index in range(attempts if template.draws else 1):
        candidate = attempt(template, planned.plan, ("proof", index), {})
        best = candidate.branches[0]
        has_none = candidate.complete and not best.admissible
        if candidate.valid:
            solved.append(best.values)
        elif has_none and all(condition.holds(best.values) for _, condition in on_data):
            refused.append(best.values)
    return solved[:_ROWS], refused[:_ROWS]
