"""To and from the stored form of a problem's plan."""

from generator.expr.formula import Formula, Relation
from generator.model.plan import Derivation, MistakenFormula, MistakePlan, Plan, Stage, Step
from problemsmith.records.schema import plan as schema
from problemsmith.records.values import load_given, store_given


def store_step(step: Step) -> schema.Step:
    return schema.Step(
        unknown=step.unknown,
        laws=step.laws,
        method=step.method,
        forms=tuple(each.text for each in step.forms),
        equation=step.equation.text,
        substitutions=tuple(each.text for each in step.substitutions),
        verify=step.verify,
        system=tuple(each.text for each in step.system),
        partners=step.partners,
    )


def load_step(stored: schema.Step) -> Step:
    return Step(
        unknown=stored.unknown,
        laws=stored.laws,
        method=stored.method,
        forms=tuple(map(Formula.parse, stored.forms)),
        equation=Relation.parse(stored.equation),
        substitutions=tuple(map(Relation.parse, stored.substitutions)),
        verify=stored.verify,
        system=tuple(map(Relation.parse, stored.system)),
        partners=stored.partners,
    )


def store_mistake_plan(plan: MistakePlan) -> schema.MistakePlan:
    return schema.MistakePlan(
        name=plan.name,
        feedback=plan.feedback,
        laws=plan.laws,
        steps=tuple(map(store_step, plan.steps)),
        guarded=plan.guarded,
    )


def load_mistake_plan(stored: schema.MistakePlan) -> MistakePlan:
    return MistakePlan(
        name=stored.name,
        feedback=stored.feedback,
        laws=stored.laws,
        steps=tuple(map(load_step, stored.steps)),
        guarded=stored.guarded,
    )


def store_mistaken_formula(mistake: MistakenFormula) -> schema.MistakenFormula:
    return schema.MistakenFormula(
        name=mistake.name, feedback=mistake.feedback, formula=mistake.formula.text
    )


def load_mistaken_formula(stored: schema.MistakenFormula) -> MistakenFormula:
    return MistakenFormula(
        name=stored.name, feedback=stored.feedback, formula=Formula.parse(stored.formula)
    )


def store_derivation(derivation: Derivation) -> schema.Derivation:
    return schema.Derivation(
        steps=tuple(map(store_step, derivation.steps)),
        results=tuple(each.text for each in derivation.results),
        mistakes=tuple(map(store_mistaken_formula, derivation.mistakes)),
    )


def load_derivation(stored: schema.Derivation) -> Derivation:
    return Derivation(
        steps=tuple(map(load_step, stored.steps)),
        results=tuple(map(Formula.parse, stored.results)),
        mistakes=tuple(map(load_mistaken_formula, stored.mistakes)),
    )


def store_stage(stage: Stage) -> schema.Stage:
    return schema.Stage(
        steps=tuple(map(store_step, stage.steps)), yields=tuple(map(store_given, stage.yields))
    )


def load_stage(stored: schema.Stage) -> Stage:
    return Stage(
        steps=tuple(map(load_step, stored.steps)), yields=tuple(map(load_given, stored.yields))
    )


def store_plan(plan: Plan) -> schema.Plan:
    return schema.Plan(
        steps=tuple(map(store_step, plan.steps)),
        replays=tuple(map(store_mistake_plan, plan.mistakes)),
        derivations={name: store_derivation(each) for name, each in plan.derivations.items()},
        stages=tuple(map(store_stage, plan.stages)),
        strict=plan.strict,
        other_routes=tuple(tuple(map(store_step, each)) for each in plan.other_routes),
    )


def load_plan(stored: schema.Plan) -> Plan:
    return Plan(
        steps=tuple(map(load_step, stored.steps)),
        mistakes=tuple(map(load_mistake_plan, stored.replays)),
        derivations={name: load_derivation(each) for name, each in stored.derivations.items()},
        stages=tuple(map(load_stage, stored.stages)),
        strict=stored.strict,
        other_routes=tuple(tuple(map(load_step, each)) for each in stored.other_routes),
    )
