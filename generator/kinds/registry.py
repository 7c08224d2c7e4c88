"""Decides each part's kind: from the keys that its author used, or as an exam asks."""

from collections.abc import Callable

from msgspec.structs import replace

from generator.errors import InputError
from generator.kinds import choice, formula, number, number_choice, table, yes_no
from generator.load.context import Context
from generator.load.quantities import check_name
from generator.model.fields import MAX_OPTIONS
from generator.model.parts import Ask
from generator.model.template import Template
from generator.source.entry import Entry

_READERS: dict[str, Callable[[str, Entry, Context], Ask]] = {
    "test": yes_no.read,
    "right": choice.read,
    "wrong": choice.read,
    "in_terms_of": formula.read,
    "over": table.read,
    "choices": number_choice.read,
}
"""The first of these keys that a part has decides its kind. A part with none is a number."""


def read_ask(name: str, entry: Entry, context: Context) -> Ask:
    check_name(name, entry)
    if entry.value and not entry.is_mapping:
        entry = Entry({"unit": entry}, entry.where, entry.label)
    read = next((read for key, read in _READERS.items() if key in entry.mapping()), number.read)
    return read(name, entry, context)


def with_choices(template: Template, choices: int) -> Template:
    """The template with every one of its numbers posed as multiple choice."""
    if not 2 <= choices <= MAX_OPTIONS:
        raise InputError(f"there cannot be {choices} choices", f"Use from 2 to {MAX_OPTIONS}.")
    asks = (
        number_choice.as_choice(ask, choices) if isinstance(ask, number.NumberAsk) else ask
        for ask in template.asks
    )
    return replace(template, asks=tuple(asks))
