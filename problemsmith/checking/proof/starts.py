"""Where the search for an unknown starts."""

import math
from collections.abc import Mapping

import numpy as np

from generator.model.quantities import Quantity
from problemsmith.checking.columns import Columns, Floats, row_count


def starting_values(
    quantity: Quantity,
    quantities: Mapping[str, Quantity],
    known: Columns,
    count: int,
    random: np.random.Generator,
) -> Floats:
    """`count` values for each row, side by side.

    A third are of any size, a third lie about the known quantities of the same dimension, and a
    third lie about the quantity's own column, if `known` has one. That and zero are tried as well.
    """
    shape = (row_count(known), count)
    values = 10 ** random.uniform(-6, 7, shape)
    alike = [
        column
        for name, column in known.items()
        if name in quantities and quantities[name].unit.dimension == quantity.unit.dimension
    ]
    if alike:
        low, high = np.min(alike, axis=0)[:, None], np.max(alike, axis=0)[:, None]
        between = low + (high - low) * random.uniform(0, 1, shape)
        values[:, 0::6] = between[:, 0::6]
        values[:, 3::6] = (between * random.lognormal(0, 1, shape))[:, 3::6]
    if quantity.name in known:
        scattered = known[quantity.name][:, None] * random.lognormal(0, 1.5, shape)
        values[:, 1::3] = scattered[:, 1::3]
    if quantity.unit.is_angle and not quantity.unit.turns:
        # Spread evenly, so that no quadrant is left out by chance.
        shares = (np.arange(count) + random.uniform(0, 1, shape)) / count
        values = random.permuted(shares, axis=1) * max(math.tau, quantity.most or 0)
        if quantity.signed:
            values -= math.pi
    elif quantity.signed:
        values *= random.choice([-1, 1], shape)
    values[:, -1] = 0
    if quantity.name in known:
        values[:, 0] = known[quantity.name]
    return values.ravel()
