"""Randomised exercises, worked solutions and fair marks, derived from the equations.

The names in `__all__` are the public interface. Everything else, here and in the packages
`generator`, `grader`, `templates` and `problem_bank`, may change without notice.
"""

import importlib
from typing import TYPE_CHECKING

from problemsmith import _shadows  # noqa: F401 (it must run before our other packages load)

if TYPE_CHECKING:
    from generator.errors import InputError
    from grader.standalone import check_answer, check_formula
    from grader.verdict import PartResult, Result, Verdict
    from problemsmith.api import Problem, Variant, VariantWarning, load, problems
    from problemsmith.values import Answer, Quantity

__all__ = [
    "Answer",
    "InputError",
    "PartResult",
    "Problem",
    "Quantity",
    "Result",
    "Variant",
    "VariantWarning",
    "Verdict",
    "check_answer",
    "check_formula",
    "load",
    "problems",
]
_HOMES = (
    "generator.errors",
    "grader.verdict",
    "grader.standalone",
    "problemsmith.values",
    "problemsmith.api",
)


def __getattr__(name: str) -> object:
    """Each name is imported on first use, so that the command line starts quickly."""
    if name in __all__:
        for home in _HOMES:
            if (found := getattr(importlib.import_module(home), name, None)) is not None:
                return globals().setdefault(name, found)
    raise AttributeError(f"module 'problemsmith' has no attribute '{name}'")


def __dir__() -> list[str]:
    return __all__
