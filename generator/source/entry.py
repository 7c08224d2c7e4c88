"""One value of a YAML file, with its line, and the ways to read it."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from decimal import Decimal
from typing import TypeVar

from generator.errors import InputError, Where, listing, located, suggest

T = TypeVar("T")
NUMBER = r"[-+]?(?:[0-9]{1,20}\.?[0-9]{0,20}|\.[0-9]{1,20})(?:[eE][-+]?[0-9]{1,2})?"
_FLAGS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}


@dataclass(frozen=True)
class Entry:
    """Scalars stay text until they are read, so `no`, `1e3` and `007` mean what was typed."""

    value: "str | list[Entry] | dict[str, Entry]"
    where: Where
    label: str = "the file"

    def fault(self, cause: str, mend: str = "") -> InputError:
        return InputError(cause, mend, self.where)

    @property
    def is_mapping(self) -> bool:
        return isinstance(self.value, dict)

    def text(self, empty: bool = False) -> str:
        if not isinstance(self.value, str):
            raise self.fault(
                f"{self.label} should be text",
                "Put quotes round text that starts with { or [, or that holds ': '.",
            )
        if not empty and not self.value.strip():
            raise self.fault(f"{self.label} is empty", "Fill it in, or remove it.")
        return self.value.strip()

    def read(self, reader: Callable[[str], T]) -> T:
        """The text put through `reader`, whose faults get this line."""
        with located(self.where):
            return reader(self.text())

    def number(self, least: float = 0, most: float = 1e6) -> Decimal:
        text = self.text()
        if not re.fullmatch(NUMBER, text) or not least <= float(text) <= most:
            raise self.fault(
                f"{self.label} cannot be '{text}'",
                f"Write a number from {least:g} to {most:g}, with a point for decimals.",
            )
        return Decimal(text)

    def integer(self, least: int, most: int) -> int:
        number = self.number(least, most)
        if number != int(number):
            raise self.fault(f"{self.label} cannot be {number}", "Write a whole number.")
        return int(number)

    def share(self) -> float:
        """`50%` or `0.5`."""
        text = self.text()
        digits = text.removesuffix("%").strip()
        if re.fullmatch(NUMBER, digits):
            value = float(Decimal(digits) / (100 if text.endswith("%") else 1))
            if 0 <= value <= 1:
                return value
        raise self.fault(f"{self.label} cannot be '{text}'", "Write a share from 0% to 100%.")

    def flag(self) -> bool:
        if (text := self.text().lower()) not in _FLAGS:
            raise self.fault(f"{self.label} cannot be '{text}'", "Write yes or no.")
        return _FLAGS[text]

    def one_of(self, *choices: str) -> str:
        if (text := self.text().lower()) not in choices:
            typed = listing((each if each[0].isalnum() else f'"{each}"' for each in choices), "or")
            raise self.fault(f"{self.label} cannot be '{text}'", f"Write {typed}.")
        return text

    def items(self) -> "list[Entry]":
        """A list. One item alone may stand without its brackets."""
        if isinstance(self.value, list):
            return self.value
        return [] if self.value == "" else [self]

    def mapping(self) -> "dict[str, Entry]":
        if self.value == "":
            return {}
        if not isinstance(self.value, dict):
            raise self.fault(
                f"{self.label} should hold 'name: value' pairs",
                "Put a space after each colon, and indent the pairs alike.",
            )
        return self.value

    def fields(self, required: Iterable[str] = (), optional: Iterable[str] = ()) -> "Fields":
        """A mapping with these keys and no others."""
        found, needed = self.mapping(), list(required)
        allowed = [*needed, *optional]
        for key, entry in found.items():
            if key not in allowed:
                mend = f"The keys are {listing(allowed)}."
                if entry.value == "":
                    mend = f"Inside {{ }}, put quotes round text that holds a comma. {mend}"
                raise entry.fault(
                    f"'{key}' is not a key of {self.label}", suggest(key, allowed, mend)
                )
        for key in needed:
            if key not in found:
                raise self.fault(f"{self.label} has no '{key}'", f"Add '{key}: ...'.")
        return Fields(found)


class Fields(dict[str, Entry]):
    def read(self, key: str, reader: Callable[[Entry], T], default: T) -> T:
        return reader(self[key]) if key in self else default

    def text(self, key: str, default: str = "") -> str:
        return self[key].text(empty=True) if key in self else default

    def listed(self, key: str) -> list[Entry]:
        return self[key].items() if key in self else []

    def named(self, key: str) -> dict[str, Entry]:
        return self[key].mapping() if key in self else {}
