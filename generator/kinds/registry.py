"""Tells the kind of a part from the keys that its author used."""

from collections.abc import Callable

from generator.kinds import choice, formula, number, number_choice, table, yes_no
from generator.load.context import Context
from generator.load.quantities import check_name
from generator.model.parts import Ask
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
