"""A loaded problem, which plans itself on first use and draws variants."""

from collections.abc import Mapping

from msgspec.structs import replace

from generator import reversal
from generator.draw import calibration, conditioning, variants
from generator.errors import InputError, TemplateError, listing, suggest
from generator.load import amounts
from generator.load.asks import MAX_OPTIONS
from generator.loader import Loaded
from generator.model.plan import Plan
from generator.model.template import NumberAsk, Template
from generator.model.variant import Datum, Planned, Variant
from generator.plan import cache, worker
from generator.units.table import table_with


class Problem:
    def __init__(self, loaded: Loaded) -> None:
        self.loaded = loaded
        self.template = loaded.template
        self._planned: dict[str | None, Planned] = {}
        self._swaps: dict[str, str] = {}

    @property
    def reversible(self) -> tuple[str, ...]:
        return tuple(name for name in reversal.candidates(self.template) if self._swap(name))

    def planned(self, find: str | None = None, choices: int = 0) -> Planned:
        """With `choices`, every numeric part is posed as multiple choice."""
        if find not in self._planned:
            with self.loaded.locating_errors():
                request = self._request(find)
                self._planned[find] = cache.cached(request, Planned, lambda: _plan(request))
        planned = self._planned[find]
        if not choices:
            return planned
        return replace(planned, template=_with_choices(planned.template, choices))

    def _request(self, find: str | None) -> worker.Request:
        if find is None:
            return worker.Request(self.template)
        if find in reversal.candidates(self.template) and (answer := self._swap(find)):
            return _reversed(self.template, find, answer)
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
            forward = self.planned().plan
            laws = tuple(replace(law, mistakes=()) for law in self.template.laws)
            bare = replace(self.template, laws=laws)
            with self.loaded.locating_errors():
                found = cache.cached((bare, find), str, lambda: _swap(bare, forward, find))
            self._swaps[find] = found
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
            return variants.draw(template, planned.plan, seed, fixed)

    def datum(self, name: str, text: object, template: Template) -> Datum:
        units = {each.name: each.unit for each in (*self.template.given, *template.given)}
        if name not in units:
            mend = suggest(name, units, f"The givens are {listing(units) or 'none'}.")
            raise InputError(f"'{name}' is not a given of {template.id}", mend)
        value, unit = amounts.amount(str(text), table_with(template.units))
        unit = amounts.fitted(unit, template.quantities[name]) if unit.text else units[name]
        return Datum(value, unit)


def _plan(request: worker.Request) -> Planned:
    template, plan = request.template, worker.derive(request)
    if request.forward:
        template = reversal.marked_by_work(template, plan)
    return Planned(template, calibration.tuned(template, plan))


def _reversed(template: Template, find: str, answer: str) -> worker.Request:
    return worker.Request(reversal.reversed_template(template, find, answer), template)


def _swap(template: Template, forward: Plan, find: str) -> str:
    """The last answer that will do, as it needs most working; but one without a search if any."""
    searching = []
    for ask in reversed([ask for ask in template.asks if isinstance(ask, NumberAsk)]):
        request = _reversed(template, find, ask.name)
        try:
            plan = worker.derive(request)
        except worker.OutOfTimeError:
            raise  # which reversal is offered must not depend on the machine's speed
        except TemplateError:
            continue
        if not conditioning.is_workable(plan, forward):
            continue
        if conditioning.needs_search(plan):
            searching.append((ask.name, request.template, plan))
        elif conditioning.is_well_posed(request.template, plan, find):
            return ask.name
    posed = (name for name, each, plan in searching if conditioning.is_well_posed(each, plan, find))
    return next(posed, "")


def _with_choices(template: Template, choices: int) -> Template:
    if not 2 <= choices <= MAX_OPTIONS:
        raise InputError(f"there cannot be {choices} choices", f"Use from 2 to {MAX_OPTIONS}.")
    asks = (replace(a, choices=choices) if isinstance(a, NumberAsk) else a for a in template.asks)
    return replace(template, asks=tuple(asks))
