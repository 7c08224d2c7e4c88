"""One student's version of a problem, with everything that marking it needs."""

from generator.frozen import Frozen
from generator.language.locale import ENGLISH, Locale
from generator.model.fields import NumberBox
from generator.model.notation import VariantNotation
from generator.model.parts import Part
from generator.model.plan import Plan
from generator.model.quantities import Datum
from generator.model.template import Template


class Planned(Frozen, frozen=True, dict=True):
    """What all the variants of a problem share."""

    template: Template
    plan: Plan


class WorkingStep(Frozen, frozen=True):
    """A box for a quantity on the way to a part's answer."""

    leads_to: str
    """The name of that part."""
    share: float
    """The share of that part's marks which this step can earn."""
    part: Part
    """The step itself, as a number that is worth one mark, under its quantity's name."""

    @property
    def name(self) -> str:
        return self.part.name

    @property
    def box(self) -> NumberBox:
        return self.part.field.numbers[0]


class Drawn(Frozen, frozen=True):
    """All that differs between one variant of a problem and the next."""

    seed: str
    given: dict[str, Datum]
    values: dict[str, float]
    """Every quantity in SI, worked out from the givens as printed."""
    parts: tuple[Part, ...]
    words: dict[str, str] = {}  # noqa: RUF012 (msgspec copies it)
    warnings: tuple[str, ...] = ()
    working: tuple[WorkingStep, ...] = ()

    def steps_of(self, part: Part) -> list[WorkingStep]:
        return [step for step in self.working if step.leads_to == part.name]


class Variant(Frozen, frozen=True):
    planned: Planned
    drawn: Drawn

    @property
    def template(self) -> Template:
        return self.planned.template

    @property
    def plan(self) -> Plan:
        return self.planned.plan

    @property
    def parts(self) -> tuple[Part, ...]:
        return self.drawn.parts

    @property
    def marks(self) -> float:
        return round(sum(part.marks for part in self.parts), 6)

    def notation(self, locale: Locale = ENGLISH) -> VariantNotation:
        template, drawn = self.template, self.drawn
        data = {**drawn.given, **template.constant_data}
        return VariantNotation(
            template.quantities, template.asked_units, locale, data, drawn.values, drawn.words
        )
