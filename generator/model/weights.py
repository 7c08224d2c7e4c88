"""Shares a question's marks among its parts."""

from collections.abc import Sequence

_STEPS = (1, 0.5, 0.25, 0.1, 0.01)


def shared_out(
    weights: Sequence[float], total: float, steps: Sequence[float] = _STEPS
) -> list[float]:
    """`total` in proportion to the weights, in the largest steps that leave every part a mark."""
    exact = [total * weight / sum(weights) for weight in weights]
    if abs(sum(weights) - total) < 1e-9:
        return list(weights)
    for step in steps:
        counts = [int(share / step + 1e-9) for share in exact]
        spare = total / step - sum(counts)
        if all(counts) and abs(spare - round(spare)) < 1e-6:
            behind = sorted(range(len(exact)), key=lambda i: round(counts[i] - exact[i] / step, 9))
            lucky = behind[: round(spare)]
            return [round((count + (i in lucky)) * step, 6) for i, count in enumerate(counts)]
    return exact
