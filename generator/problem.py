"""A loaded problem, which plans itself on first use and draws variants."""

from collections.abc import Mapping

from msgspec.structs import replace

from generator import reversal
from generator.draw import calibration, conditioning, variants
from generator.errors import InputError, TemplateError, listing, suggest
from generator.kinds.registry import with_choices
from generator.load import amounts
from generator.loader import Loaded
from generator.model.plan import Plan
from generator.model.quantities import Datum
from generator.model.template import Template
from generator.model.variant import Planned, Variant
from generator.plan import worker
from generator.plan.cache import cached_on_disk
from generator.units.table import table_with


class Problem:
    def __init__(self, loaded: Loaded) -> None:
        self.loaded = loaded
        self.template = loaded.template
        self._planned: dict[tuple[str | None, int], Planned] = {}
        self._swaps: dict[str, str] = {}

    @property
    def reversible(self) -> tuple[str, ...]:
        return tuple(name for name in reversal.candidates(self.template) if self._swap(name))

    def planned(self, find: str | None = None, choices: int = 0) -> Planned:
        """With `choices`, every numeric part is posed as multiple choice."""
        if (find, choices) not in self._planned:
            with self.loaded.locating_errors():
                self._planned[find, choices] = self._plan(find, choices)
        return self._planned[find, choices]

    def _plan(self, find: str | None, choices: int) -> Planned:
        if choices:
            planned = self.planned(find)
            return Planned(with_choices(planned.template, choices), planned.plan)
        if find is None:
            return Planned(self.template, _calibrated_plan(self.template, None))
        template = self._reversed(find)
        plan = _calibrated_plan(template, self.template)
        return Planned(reversal.marked_by_work(template, plan), plan)

    def _reversed(self, find: str) -> Template:
        if find in reversal.candidates(self.template) and (answer := self._swap(find)):
            return reversal.reversed_template(self.template, find, answer)
        given = any(each.name == find for each in self.template.given)
        why = "it would not have one well-conditioned answer" if given else "it is not a given"
        choice = listing(self.reversible, "or")
        raise InputError(
            f"{self.template.id} cannot be reversed to find '{find}': {why}",
            f"It can find {choice}." if choice else "This problem has no reversed form.",
        )

    def _swap(self, find: str) -> str:
        """The answer that can take this given's place, or nothing."""
        if find not in self._swaps:
            laws = tuple(replace(law, mistakes=()) for law in self.template.laws)
            without_mistakes = replace(self.template, laws=laws)
            with self.loaded.locating_errors():
                self._swaps[find] = _answer_to_give(without_mistakes, self.planned().plan, find)
        return self._swaps[find]

    def variant(
        self,
        seed: str,
        given: Mapping[str, object] | None = None,
        find: str | None = None,
        choices: int = 0,
    ) -> Variant:
        planned = self.planned(find, choices)
        template = planned.template
        fixed = {name: self.datum(name, text, template) for name, text in (given or {}).items()}
        with self.loaded.locating_errors():
            if fixed and (zeros := variants.zeros_in_coupled_laws(planned, seed, fixed)):
                forward = self.template if find else None
                planned = Planned(template, _plan_with_zeros(planned, forward, zeros))
            return variants.draw(planned, seed, fixed)

    def datum(self, name: str, text: object, template: Template) -> Datum:
        units = {each.name: each.unit for each in (*self.template.given, *template.given)}
        if name not in units:
            mend = suggest(name, units, f"The givens are {listing(units) or 'none'}.")
            raise InputError(f"'{name}' is not a given of {template.id}", mend)
        value, unit = amounts.amount(str(text), table_with(template.units))
        unit = amounts.fitted(unit, template.quantities[name]) if unit.text else units[name]
        return Datum(value, unit)


@cached_on_disk(Plan)
def _calibrated_plan(template: Template, forward: Template | None) -> Plan:
    return calibration.calibrated(template, worker.derive(template, forward))


@cached_on_disk(Plan)
def _plan_with_zeros(planned: Planned, forward: Template | None, zeros: tuple[str, ...]) -> Plan:
    """The usual plan, unless it would divide zero by zero for these data."""
    plan = worker.derive(planned.template, forward, zeros)
    is_same = plan.steps == planned.plan.steps
    return planned.plan if is_same else calibration.calibrated(planned.template, plan)


@cached_on_disk(str)
def _answer_to_give(template: Template, forward: Plan, find: str) -> str:
    """The answer that becomes a given when `find` is asked for, or nothing if none will do.

    Later answers are tried first, since they need most working. One that leaves a closed form is
    preferred to any that needs a numerical search.
    """
    searching = []
    for name in reversed(list(template.asked_units)):
        turned = reversal.reversed_template(template, find, name)
        try:
            plan = worker.derive(turned, template)
        except worker.OutOfTimeError:
            raise  # Which reversal is offered must not depend on the machine's speed.
        except TemplateError:
            continue
        if not conditioning.is_workable(plan, forward):
            continue
        if conditioning.needs_search(plan):
            searching.append((name, turned, plan))
        elif conditioning.is_well_posed(turned, plan, find):
            return name
    posed = (name for name, each, plan in searching if conditioning.is_well_posed(each, plan, find))
    return next(posed, "")
