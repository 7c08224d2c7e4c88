"""To and from the stored form of a planned problem, and of what is drawn for a variant."""

from generator.model.quantities import Datum
from generator.model.variant import Drawn, Planned, WorkingStep
from problemsmith.records.convert.plan import load_plan, store_plan
from problemsmith.records.convert.template import (
    load_template,
    store_template,
)
from problemsmith.records.parts import StoredAsk, StoredPart, load_part, store_part
from problemsmith.records.schema import variant as schema
from problemsmith.records.values import load_unit, store_unit


def store_planned(planned: Planned) -> schema.Planned[StoredAsk]:
    return schema.Planned(template=store_template(planned.template), plan=store_plan(planned.plan))


def load_planned(stored: schema.Planned[StoredAsk]) -> Planned:
    return Planned(template=load_template(stored.template), plan=load_plan(stored.plan))


def store_datum(datum: Datum) -> schema.Datum:
    return schema.Datum(value=datum.value, unit=store_unit(datum.unit))


def load_datum(stored: schema.Datum) -> Datum:
    return Datum(value=stored.value, unit=load_unit(stored.unit))


def store_working_step(step: WorkingStep) -> schema.WorkingStep[StoredPart]:
    return schema.WorkingStep(leads_to=step.leads_to, share=step.share, part=store_part(step.part))


def load_working_step(stored: schema.WorkingStep[StoredPart]) -> WorkingStep:
    return WorkingStep(leads_to=stored.leads_to, share=stored.share, part=load_part(stored.part))


def store_drawn(drawn: Drawn) -> schema.Drawn[StoredPart]:
    return schema.Drawn(
        seed=drawn.seed,
        given={name: store_datum(each) for name, each in drawn.given.items()},
        values=drawn.values,
        parts=tuple(map(store_part, drawn.parts)),
        words=drawn.words,
        warnings=drawn.warnings,
        working=tuple(map(store_working_step, drawn.working)),
    )


def load_drawn(stored: schema.Drawn[StoredPart]) -> Drawn:
    return Drawn(
        seed=stored.seed,
        given={name: load_datum(each) for name, each in stored.given.items()},
        values=stored.values,
        parts=tuple(map(load_part, stored.parts)),
        words=stored.words,
        warnings=stored.warnings,
        working=tuple(map(load_working_step, stored.working)),
    )
