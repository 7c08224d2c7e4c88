"""Common personal names of many countries, from Faker's lists, as evidence of what a text is."""

import importlib
import pkgutil
import re
from collections.abc import Iterable
from functools import cache

_EAST_ASIAN = re.compile("[\u3400-\u9fff\uac00-\ud7af]{2,6}")


@cache
def _listed(prefix: str) -> frozenset[str]:
    from faker.providers import person  # slow to import, and most files have no need of it

    names: set[str] = set()
    for locale in pkgutil.iter_modules(person.__path__):
        provider = importlib.import_module(f"{person.__name__}.{locale.name}").Provider
        for attribute, value in vars(provider).items():
            if prefix in attribute and isinstance(value, tuple | list | dict):
                names.update(each for each in value if isinstance(each, str))
    return frozenset(words(" ".join(names)))


def given_names() -> frozenset[str]:
    return _listed("first_")


def family_names() -> frozenset[str]:
    return _listed("last_")


def words(text: str) -> list[str]:
    return re.findall(r"[^\s,.;()-]+", text.lower())


def is_name(text: str) -> bool:
    """Whether any word is a common name. East Asian names start with the family's, unspaced."""
    if _EAST_ASIAN.fullmatch(text):
        return text[:1] in family_names() or text[:2] in family_names() or text in given_names()
    return any(word in given_names() or word in family_names() for word in words(text))


def lean_to_given(texts: Iterable[str]) -> int:
    """How many more of these words are given names than are family names."""
    found = {word for text in texts for word in words(text)}
    return len(found & given_names()) - len(found & family_names())
