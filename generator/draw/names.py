"""Names and places for statements. They vary with Faker's version, so no number rests on them."""

import threading
from collections.abc import Iterable
from functools import cache
from typing import TYPE_CHECKING

from generator import seeded

if TYPE_CHECKING:
    from faker import Faker

FAKED = {"site": "city", "person": "first_name", "company": "company"}
"""Each placeholder, with the Faker provider that fills it."""

_VARIETY = 500
_lock = threading.Lock()


@cache
def _faker() -> "Faker":
    from faker import Faker

    providers = [f"faker.providers.{name}" for name in ("address", "company", "person")]
    return Faker("en_GB", providers=providers, use_weighting=False)


def faked(placeholders: Iterable[str], *key: object) -> dict[str, str]:
    return {name: _word(name, seeded.integer(*key, name) % _VARIETY) for name in placeholders}


@cache
def _word(placeholder: str, number: int) -> str:
    with _lock:
        faker = _faker()
        faker.seed_instance(number)
        return str(faker.format(FAKED[placeholder]))
