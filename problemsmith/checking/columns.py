"""Many sets of values at once: an array for each quantity, in SI, with a row for each set."""

from collections.abc import Mapping, Sequence
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Mask: TypeAlias = NDArray[np.bool_]
Indices: TypeAlias = NDArray[np.intp]
Columns: TypeAlias = dict[str, Floats]
"""`pi` is always among them."""


def columns_of(rows: Sequence[Mapping[str, float]]) -> Columns:
    return {name: np.array([row[name] for row in rows], dtype=float) for name in rows[0]}


def row_count(columns: Columns) -> int:
    return len(columns["pi"])


def row_of(columns: Columns, index: int) -> dict[str, float]:
    return {name: float(column[index]) for name, column in columns.items()}


def taken(columns: Columns, rows: Mask | Indices) -> Columns:
    return {name: column[rows] for name, column in columns.items()}


def repeated(columns: Columns, times: int) -> Columns:
    """Each row several times over, with its copies side by side."""
    return {name: np.repeat(column, times) for name, column in columns.items()}
