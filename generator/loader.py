"""Loads one problem's file."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from decimal import Decimal

from msgspec.structs import replace

from generator.draw.names import FAKED
from generator.errors import TemplateError, Where, located, suggest
from generator.figures.reading import names_shown, read_figure
from generator.kinds.registry import read_ask
from generator.load.context import Context
from generator.load.givens import Data, read_data
from generator.load.heading import Heading, template_fields
from generator.load.laws import bind, read_use
from generator.load.library import Library, read_constants
from generator.load.quantities import check_name, read_units
from generator.load.scope import Scope
from generator.markup import prose
from generator.markup.inline import Inline, Text
from generator.model.template import Condition, Template
from generator.source.entry import Entry, Fields
from generator.units.table import table_with


@dataclass(frozen=True)
class Loaded:
    template: Template
    places: Mapping[str, Where]
    """Where each subject of a `TemplateError` stands in the file."""
    example: Entry | None
    meant_alike: frozenset[str] = frozenset()
    """The parts whose answer is meant to be the same in every variant."""

    def place(self, subject: str) -> Where:
        places = self.places
        return places.get(subject) or places.get(subject.partition(":")[0]) or places["title"]

    @contextmanager
    def locating_errors(self) -> Iterator[None]:
        """Give a file and line to the faults that planning and drawing find."""
        try:
            yield
        except TemplateError as error:
            error.where = error.where or self.place(error.subject)
            raise


def load(root: Entry, heading: Heading, library: Library) -> Loaded:
    fields = template_fields(root)
    uses = [read_use(entry, library) for entry in fields.listed("laws")]
    inherited = tuple(dict.fromkeys(u for use in uses if use.file for u in use.file.units))
    units = read_units(fields.named("units"), inherited)
    table = table_with(units)
    constants = library.constants | read_constants(fields.named("constants"), units)
    scope = Scope(uses, fields.named("quantities"), constants, table)
    for use in uses:
        for name in use.names:
            scope.add(name, use.entry)
    data = read_data(fields, scope, table)
    symbols = tuple(scope.add(check_name(e.text(), e), e).name for e in fields.listed("symbols"))
    _check_all_used(fields, scope)
    for name in constants:  # A condition or a mistake may need one that no law does.
        scope.add(name, root)

    context = Context(scope, table, {*scope.quantities, *FAKED, *(w.name for w in data.words)})
    with located(fields.get("statement", root).where):
        statement = prose.checked(fields.text("statement"), context.placeholders)
    asks, meant_alike = _without_varies(fields.named("ask"))
    template = Template(
        id=heading.id,
        title=heading.title,
        topic=heading.topic,
        difficulty=heading.difficulty,
        statement=statement,
        quantities=scope.quantities,
        constants=scope.constants([*data.entries, *symbols]),
        draws=tuple(data.draws),
        given=tuple(data.given),
        laws=tuple(bind(use, scope.quantities) for use in uses),
        conditions=tuple(_condition(entry, context) for entry in fields.listed("require")),
        asks=tuple(read_ask(name, entry, context) for name, entry in asks.items()),
        symbols=symbols,
        words=tuple(data.words),
        units=units,
    )
    printed = {**template.asked_units, **{given.name: given.unit for given in template.given}}
    figures = tuple(read_figure(entry, context, printed) for entry in fields.listed("figures"))
    template = replace(template, figures=figures)
    _check_parts(template, fields, data)
    loaded = Loaded(template, _places(fields, data), fields.get("example"), meant_alike)
    with loaded.locating_errors():
        _check_no_word_in_maths(template)
    return loaded


def _without_varies(asks: Mapping[str, Entry]) -> tuple[dict[str, Entry], frozenset[str]]:
    """The parts without their `varies`, which only `check` needs, and those where it is no."""
    entries, meant_alike = dict(asks), set()
    for name, entry in asks.items():
        if entry.is_mapping and "varies" in entry.mapping():
            rest = dict(entry.mapping())
            if not rest.pop("varies").flag():
                meant_alike.add(name)
            entries[name] = Entry(rest, entry.where, entry.label)
    return entries, frozenset(meant_alike)


def _check_no_word_in_maths(template: Template) -> None:
    texts = [("statement", template.statement)]
    texts += [(f"require:{i}", each.because) for i, each in enumerate(template.conditions)]
    texts += [(f"ask:{ask.name}", text) for ask in template.asks for text in ask.texts]
    for index, figure in enumerate(template.figures):
        texts += [(f"figures:{index}", text) for text in figure.texts.values()]
    for subject, text in texts:
        if not template.quantities.keys() >= set(prose.placeholders(text)):
            prose.blocks(text, _QuantitiesOnlyInMaths(template, subject))


@dataclass(frozen=True)
class _QuantitiesOnlyInMaths:
    """Fills placeholders with their own names, and refuses a word that stands in maths."""

    template: Template
    subject: str

    def inline(self, name: str) -> Inline:
        return Text(name)

    def latex(self, name: str) -> str:
        if name not in self.template.quantities:
            cause = f"{{{{ {name} }}}} is a word, so it cannot stand in maths"
            raise TemplateError(self.subject, cause, "Move it outside the $ signs.")
        return name


def _condition(entry: Entry, context: Context) -> Condition:
    fields = entry.fields(("that", "because")) if entry.is_mapping else Fields(that=entry)
    return Condition(context.condition(fields["that"]), fields.read("because", context.phrase, ""))


def _check_all_used(fields: Fields, scope: Scope) -> None:
    for name, entry in fields.named("quantities").items():
        if name not in scope.quantities:
            mend = suggest(name, scope.quantities, "Add the law that finds it, or remove it.")
            raise entry.fault(f"no law or given uses '{name}'", mend)


def _check_parts(template: Template, fields: Fields, data: Data) -> None:
    if not template.asks:
        raise fields["ask"].fault("nothing is asked", "Add a part, as in 'P: {unit: kW}'.")
    given = [each.name for each in template.given]
    known = {*given, *template.symbols, *(constant.name for constant in template.constants)}
    for ask, entry in zip(template.asks, fields.named("ask").values(), strict=True):
        sought = (ask.formula.quantity,) if ask.formula else ask.needs
        if len(sought) == 1 and sought[0] in known:
            raise entry.fault(f"{sought[0]} is both given and asked", "Remove it from one place.")
        for name in ask.varied:
            if name not in given:
                raise entry.fault(f"{name} is not a given", "Put it under 'given' too.")
    texts = [template.statement, *(ask.prompt for ask in template.asks)]
    shown = {name for text in texts for name in prose.placeholders(text)}
    shown.update(name for ask in template.asks for name in ask.varied)
    shown.update(*names_shown(template.figures))
    shown.update(_looked_up(template))
    for name in given:
        if name in template.symbols:
            raise data.entries[name].fault(f"{name} is also a symbol", "Remove it from one place.")
        if name not in shown:
            raise data.entries[name].fault(
                f"the statement never tells the student {name}", f"Put {{{{ {name} }}}} in it."
            )


def _looked_up(template: Template) -> Iterator[str]:
    """The columns of `together` whose every value stands in the statement, as in a table."""
    typed = re.findall(r"[-−]?(?:[0-9]*\.)?[0-9]+(?:[eE][-+]?[0-9]+)?", template.statement)
    numbers = {Decimal(number.replace("−", "-")) for number in typed}
    return (d.name for d in template.draws if d.group and numbers.issuperset(d.values))


def _places(fields: Fields, data: Data) -> dict[str, Where]:
    places = {key: entry.where for key, entry in fields.items()}
    for key in ("laws", "require", "figures"):
        places |= {f"{key}:{i}": entry.where for i, entry in enumerate(fields.listed(key))}
    for key, entries in (("ask", fields.named("ask")), ("given", data.entries)):
        places |= {f"{key}:{name}": entry.where for name, entry in entries.items()}
    return places
