"""A loaded problem, which plans itself on first use and draws variants."""

from collections.abc import Mapping
from functools import cached_property

from msgspec.structs import replace

from generator.draw import conditioning, drawing, pilot
from generator.draw.variant import Datum, Planned, Variant
from generator.errors import InputError, TemplateError, listing, suggest
from generator.frozen import Frozen
from generator.plan import cache, worker
from generator.template import amounts, reversal
from generator.template.asks import MAX_OPTIONS
from generator.template.loader import Loaded
from generator.template.model import NumberAsk, Template
from generator.units.table import table_with


class _Reversal(Frozen, frozen=True):
    planned: Planned | None = None


class Problem:
    def __init__(self, loaded: Loaded) -> None:
        self.loaded = loaded
        self.template = loaded.template
        self._reversals: dict[str, Planned | None] = {}

    @cached_property
    def forward(self) -> Planned:
        def make() -> Planned:
            plan = worker.derive(worker.Request(self.template))
            return Planned(self.template, pilot.tuned(self.template, plan))

        with self.loaded.blamed():
            return cache.cached(self.template, Planned, make)

    @property
    def reversible(self) -> tuple[str, ...]:
        return tuple(name for name in reversal.candidates(self.template) if self._reversal(name))

    def planned(self, find: str | None = None, choices: int = 0) -> Planned:
        """With `choices`, every numeric part is posed as multiple choice."""
        planned = self.forward if find is None else self._reversed(find)
        if not choices:
            return planned
        return replace(planned, template=_with_choices(planned.template, choices))

    def _reversed(self, find: str) -> Planned:
        if find in reversal.candidates(self.template) and (found := self._reversal(find)):
            return found
        given = any(each.name == find for each in self.template.given)
        why = "it would not have one well-conditioned answer" if given else "it is not a given"
        choice = listing(self.reversible, "or")
        raise InputError(
            f"{self.template.id} cannot be reversed to find '{find}': {why}",
            f"It can find {choice}." if choice else "This problem has no reversed form.",
        )

    def _reversal(self, find: str) -> Planned | None:
        if find not in self._reversals:
            with self.loaded.blamed():
                found = cache.cached((self.template, find), _Reversal, lambda: self._reverse(find))
            self._reversals[find] = found.planned
        return self._reversals[find]

    def _reverse(self, find: str) -> _Reversal:
        """The last answer that can take the given's place does, since it needs most working."""
        forward = self.forward.template
        for answer in reversed([ask for ask in forward.asks if isinstance(ask, NumberAsk)]):
            template = reversal.reversed_template(forward, find, answer)
            try:
                plan = worker.derive(worker.Request(template, forward))
            except worker.OutOfTimeError:
                raise  # which reversal is offered must not depend on the machine's speed
            except TemplateError:
                continue
            if conditioning.is_well_posed(template, plan, find):
                return _Reversal(Planned(template, pilot.tuned(template, plan)))
        return _Reversal()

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
        with self.loaded.blamed():
            return drawing.draw(template, planned.plan, seed, fixed)

    def datum(self, name: str, text: object, template: Template) -> Datum:
        units = {each.name: each.unit for each in (*self.template.given, *template.given)}
        if name not in units:
            mend = suggest(name, units, f"The givens are {listing(units) or 'none'}.")
            raise InputError(f"'{name}' is not a given of {template.id}", mend)
        value, unit = amounts.amount(str(text), table_with(template.units))
        unit = amounts.fitted(unit, template.quantities[name]) if unit.text else units[name]
        return Datum(value, unit)


def _with_choices(template: Template, choices: int) -> Template:
    if not 2 <= choices <= MAX_OPTIONS:
        raise InputError(f"there cannot be {choices} choices", f"Use from 2 to {MAX_OPTIONS}.")
    asks = (replace(a, choices=choices) if isinstance(a, NumberAsk) else a for a in template.asks)
    return replace(template, asks=tuple(asks))
