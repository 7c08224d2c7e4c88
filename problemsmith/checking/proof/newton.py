"""Damped Newton's method, run from many starts at once."""

from collections.abc import Callable
from typing import TypeAlias

import numpy as np

from problemsmith.checking.columns import Floats, Indices

Sides: TypeAlias = Callable[[Floats, Indices], tuple[Floats, Floats]]
"""The left and right sides of the equations at some points, which came from these starts."""

_ITERATIONS = 40
_DAMPING = (1, 1 / 2, 1 / 4, 1 / 16, 1 / 256)
_NUDGE = 1e-7
_SOLVED = 1e-11
_ROUNDING = 1e-15
_PINNED = 1e-6
"""A root counts only if rounding leaves it no more doubt than this share of itself."""


def newton(sides: Sides, starts: Floats) -> Floats:
    """The root that each start leads to, or NaN. A start is a row, with a column per unknown."""
    roots = np.full_like(starts, np.nan)
    points, active = starts, np.arange(len(starts))
    for _ in range(_ITERATIONS):
        if not len(active):
            break
        left, right = sides(points, active)
        residual = left - right
        size = np.where(points == 0, 1e-3, np.abs(points))
        slopes = _slopes(sides, points, active, residual, size)
        # Each equation is judged beside its own terms, so that units do not matter.
        scale = np.abs(left) + np.abs(right) + np.abs(slopes).sum(axis=2)
        inverse = _inverted(slopes / scale[:, :, None])
        misfit = residual / scale
        step = -size * np.einsum("rij,rj->ri", inverse, misfit)
        solved = (np.abs(misfit) <= _SOLVED).all(axis=1)
        # Far along an asymptote the sides agree too, but there they do not fix the unknown.
        doubt = np.einsum("rij,rj->ri", np.abs(inverse), np.abs(misfit) + _ROUNDING)
        found = solved & (doubt <= _PINNED).all(axis=1)
        roots[active[found]] = np.where(points == 0, 0, points + step)[found]
        going = ~solved & np.isfinite(step).all(axis=1)
        points, active = _damped(
            sides, points[going], active[going], step[going], misfit[going], scale[going]
        )
    return roots


def _slopes(
    sides: Sides, points: Floats, active: Indices, residual: Floats, size: Floats
) -> Floats:
    """The Jacobian, for a change in each unknown as a share of its size."""
    slopes = []
    for unknown in range(points.shape[1]):
        nudged = points.copy()
        nudged[:, unknown] += _NUDGE * size[:, unknown]
        left, right = sides(nudged, active)
        slopes.append((left - right - residual) / _NUDGE)
    return np.stack(slopes, axis=2)


def _inverted(matrices: Floats) -> Floats:
    """NaN for a matrix that has no inverse."""
    if matrices.shape[1] == 1:
        return 1 / matrices
    inverses = np.full_like(matrices, np.nan)
    regular = np.abs(np.linalg.det(matrices)) > 1e-200
    inverses[regular] = np.linalg.inv(matrices[regular])
    return inverses


def _damped(
    sides: Sides, points: Floats, active: Indices, step: Floats, misfit: Floats, scale: Floats
) -> tuple[Floats, Indices]:
    """Takes as much of each step as lessens the misfit, and drops a point where none does."""
    before = (misfit**2).sum(axis=1)
    moved, waiting = points.copy(), np.ones(len(points), dtype=bool)
    for share in _DAMPING:
        rows = np.flatnonzero(waiting)
        if not len(rows):
            break
        moved[rows] = points[rows] + share * step[rows]
        left, right = sides(moved[rows], active[rows])
        better = (((left - right) / scale[rows]) ** 2).sum(axis=1) < before[rows]
        waiting[rows[better]] = False
    return moved[~waiting], active[~waiting]
