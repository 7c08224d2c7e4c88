"""An answer that starts with its own symbol, as in `Q = 8.25 L/s`."""

import re

from generator.markup.plain import plain_maths
from generator.model.quantities import Quantity


def without_label(typed: str, quantity: Quantity) -> str:
    """The answer without its `Q =`, where that names the quantity that is asked for."""
    label, equals, rest = typed.partition("=")
    if not equals:
        return typed
    own = (quantity.name, plain_maths(quantity.symbol))
    bare, *wanted = (re.sub(r"[\s_,{}]", "", text).lower() for text in (label, *own))
    return rest if bare and any(each.startswith(bare) for each in wanted) else typed
