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

_lock = threading.Lock()


@cache
def _faker() -> "Faker":
    from faker import Faker

    providers = [f"faker.providers.{name}" for name in ("address", "company", "person")]
    return Faker("en_GB", providers=providers, use_weighting=False)


def faked(placeholders: Iterable[str], *key: object) -> dict[str, str]:
    found = {}
    for name in placeholders:
        with _lock:
            faker = _faker()
            faker.seed_instance(seeded.integer(*key, name))
            found[name] = str(faker.format(FAKED[name]))
    return found
