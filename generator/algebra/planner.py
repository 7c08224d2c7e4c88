"""Makes a problem's whole plan: its steps, the steps of each mistake, and its formula keys."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from msgspec.structs import replace

from generator.algebra import symbolic
from generator.algebra.bridge import NotExpressibleError
from generator.algebra.steps import Progress, Stepper
from generator.errors import TemplateError, listing
from generator.expr.formula import Relation
from generator.model.plan import (
    Derivation,
    FormulaGoal,
    MistakenFormula,
    MistakePlan,
    Plan,
    Stage,
    Step,
    following,
    leading_to,
)
from generator.model.quantities import Given
from generator.model.template import Mistake, Template
from generator.plan.worker import Request


@dataclass(frozen=True)
class _Mistaken:
    mistake: Mistake
    laws: tuple[int, ...]
    steps: tuple[Step, ...]


def make_plan(request: Request, progress: Progress) -> Plan:
    template = symbolic.with_bound_variables(request.template)
    request = replace(request, template=template)
    goals = [name for goal in request.goals for name in goal.values]
    formulas = {goal.part: goal.formula for goal in request.goals if goal.formula}
    wanted = [*goals, *(formula.quantity for formula in formulas.values())]
    stepper = Stepper(template.quantities, wanted, progress, _zeros(request))
    known = _known(template, [given.name for given in template.given])
    steps = stepper.steps(_equations(template), known)
    numeric = _numeric(template, steps)
    _check_reached(request, known, numeric)
    mistaken = list(_mistaken(template, stepper, known))
    if not any(step.system for step in steps):  # No student would search where the key does not.
        mistaken = [each for each in mistaken if not any(step.system for step in each.steps)]
    derivations = {}
    for part, formula in formulas.items():
        progress(f"ask:{part}")
        derivations[part] = _derivation(part, formula, steps, mistaken, template)
    mistakes = (_mistake_plan(each, numeric, goals, template) for each in mistaken)
    stages = _stages(request, progress)
    routes = tuple(_other_routes(template, stepper, known, numeric, goals))
    mistakes_that_show = tuple(each for each in mistakes if each.steps)
    return Plan(numeric, mistakes_that_show, derivations, stages, other_routes=routes)


def _zeros(request: Request) -> set[str]:
    """The quantities that are known to be zero in some variant."""
    return {*request.zeros, *(draw.name for draw in request.template.draws if 0 in draw.values)}


def _equations(template: Template) -> list[Relation]:
    return [law.equation for law in template.laws]


def _known(template: Template, names: Sequence[str]) -> set[str]:
    return {*names, *template.symbols, *(constant.name for constant in template.constants)}


def _numeric(template: Template, steps: Sequence[Step]) -> tuple[Step, ...]:
    lettered = following(template.symbols, steps)
    return tuple(step for step in steps if step not in lettered)


def _check_reached(request: Request, known: set[str], steps: Sequence[Step]) -> None:
    template = request.template
    valued = (known - set(template.symbols)) | {step.unknown for step in steps}
    uses = [(f"ask:{goal.part}", goal.values) for goal in request.goals]
    uses += [(f"require:{i}", each.relation.names) for i, each in enumerate(template.conditions)]
    for subject, names in uses:
        if missing := [name for name in names if name not in valued]:
            raise TemplateError(
                subject,
                f"{listing(missing)} has no value, because it rests on 'symbols' or on no law",
                "Give values to what it rests on, or ask for it with 'in_terms_of'.",
            )


def _mistaken(template: Template, stepper: Stepper, known: set[str]) -> Iterator[_Mistaken]:
    """Each mistake in each use of its law, and in all of them at once."""
    places: dict[str, dict[int, Mistake]] = {}
    for index, law in enumerate(template.laws):
        for mistake in law.mistakes:
            places.setdefault(mistake.name, {})[index] = mistake
    for uses in places.values():
        singly = [{index: mistake} for index, mistake in uses.items()]
        for made in [uses, *singly] if len(uses) > 1 else singly:
            laws = _equations(template)
            for index, mistake in made.items():
                laws[index] = mistake.equation
            try:
                steps = stepper.steps(laws, known)
            except (TemplateError, NotExpressibleError):
                continue  # It leads to no answer, which `check` reports.
            yield _Mistaken(next(iter(made.values())), tuple(made), steps)


def _mistake_plan(
    mistaken: _Mistaken, true: Sequence[Step], goals: Sequence[str], template: Template
) -> MistakePlan:
    steps = _changed_steps(_numeric(template, mistaken.steps), true, goals)
    return MistakePlan(mistaken.mistake.name, mistaken.mistake.feedback, mistaken.laws, steps)


def _changed_steps(
    other: Sequence[Step], true: Sequence[Step], goals: Sequence[str]
) -> tuple[Step, ...]:
    """Those of another way to the goals that differ from the plan's, or rest on one that does."""
    changed: set[str] = set()
    steps = []
    for step in leading_to(goals, other):
        if step not in true or not changed.isdisjoint(step.inputs):
            changed.add(step.unknown)
            steps.append(replace(step, substitutions=()))
    return tuple(steps)


def _other_routes(
    template: Template, stepper: Stepper, known: set[str], true: Sequence[Step], goals: list[str]
) -> Iterator[tuple[Step, ...]]:
    for index, law in enumerate(template.laws):
        for equation in law.also:
            laws = _equations(template)
            laws[index] = equation
            try:
                steps = _numeric(template, stepper.steps(laws, known))
            except TemplateError as error:
                cause = f"{equation} cannot take this law's place: {error.cause}"
                mend = "Put it under 'also' of the law that it replaces, or remove it."
                raise TemplateError(f"laws:{index}", cause, mend) from None
            yield _changed_steps(steps, true, goals)


def _derivation(
    part: str,
    goal: FormulaGoal,
    steps: Sequence[Step],
    mistaken: Sequence[_Mistaken],
    template: Template,
) -> Derivation:
    true, wrong = symbolic.derive(part, goal, steps, template), []
    for each in mistaken:
        try:
            formula = symbolic.derive(part, goal, each.steps, template).results[-1]
        except (TemplateError, NotExpressibleError):
            continue
        if formula != true.results[-1]:
            wrong.append(MistakenFormula(each.mistake.name, each.mistake.feedback, formula))
    return replace(true, mistakes=tuple(wrong))


def _stages(request: Request, progress: Progress) -> tuple[Stage, ...]:
    """Measured givens come from the draws; a reversed problem's new given, from the old ones."""
    forward = symbolic.with_bound_variables(request.forward or request.template)
    measured = [given for given in forward.given if given.figures]
    swapped = [given for given in request.template.given if given not in forward.given]

    def stage(yields: list[Given], known: list[str]) -> Stage:
        stepper = Stepper(forward.quantities, [given.name for given in yields], progress)
        steps = _numeric(forward, stepper.steps(_equations(forward), _known(forward, known)))
        return Stage(steps, tuple(yields))

    stages = [stage(measured, [draw.name for draw in forward.draws])] if measured else []
    if swapped:
        stages.append(stage(swapped, [given.name for given in forward.given]))
    return tuple(stages)
